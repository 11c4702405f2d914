package org.keelwind.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;

/** A real Slurm of one node, on loopback, whose files are all in one folder. */
final class Cluster implements AutoCloseable {
  static final int MAX_ARRAY_SIZE = 2;

  private static final Path DAEMONS = Path.of("/usr/sbin");
  private static final String CONFIGURATION =
      """
      ClusterName=test
      SlurmctldHost=@HOST(127.0.0.1)
      SlurmctldPort=%d
      SlurmdPort=%d
      SlurmUser=@USER
      SlurmdUser=@USER
      AuthType=auth/munge
      AuthInfo=socket=@DIR/munge.sock
      CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
      StateSaveLocation=@DIR/state
      SlurmdSpoolDir=@DIR/spool
      SlurmctldPidFile=@DIR/ctld.pid
      SlurmdPidFile=@DIR/d.pid
      ProctrackType=proctrack/linuxproc
      TaskPlugin=task/none
      MpiDefault=none
      MailProg=/bin/true
      SelectType=select/cons_tres
      SelectTypeParameters=CR_CPU
      SchedulerParameters=batch_sched_delay=0,sched_interval=1
      SlurmdParameters=config_overrides
      MaxArraySize=%d
      NodeName=n1 NodeHostname=@HOST NodeAddr=127.0.0.1 CPUs=2
      PartitionName=p Nodes=n1 Default=YES State=UP
      """;

  private final Path folder;
  private final List<Process> daemons = new ArrayList<>();

  Cluster(Path folder) {
    this.folder = folder;
  }

  /** Skips the test, or with {@code CI=true} fails it. */
  static void require(boolean met, String otherwise) {
    if ("true".equals(System.getenv("CI"))) {
      assertTrue(met, otherwise);
    }
    assumeTrue(met, otherwise);
  }

  /** Waits up to two minutes. */
  static void await(String what, Callable<Boolean> condition) throws Exception {
    long end = System.nanoTime() + TimeUnit.MINUTES.toNanos(2);
    while (!condition.call()) {
      assertTrue(System.nanoTime() < end, "Waited in vain for " + what);
      Thread.sleep(100);
    }
  }

  void start() throws Exception {
    for (String daemon : List.of("munged", "slurmctld", "slurmd")) {
      require(Files.isExecutable(DAEMONS.resolve(daemon)), daemon + " is not installed");
    }
    InetAddress host = InetAddress.getLocalHost();
    require(
        host.getHostAddress().equals("127.0.0.1"),
        "Slurm listens on the address of the host's name, which is not 127.0.0.1 but " + host);
    Files.createDirectories(folder.resolve("state"));
    Files.createDirectories(folder.resolve("spool"));
    try (var one = new ServerSocket(0, 1, host);
        var two = new ServerSocket(0, 1, host)) {
      Files.writeString(
          folder.resolve("slurm.conf"),
          CONFIGURATION
              .formatted(one.getLocalPort(), two.getLocalPort(), MAX_ARRAY_SIZE)
              .replace("@HOST", host.getHostName().split("\\.")[0])
              .replace("@USER", System.getProperty("user.name"))
              .replace("@DIR", folder.toString()));
    }
    call(DAEMONS.resolve("mungekey").toString(), "-c", "-k", folder + "/munge.key");
    daemon(
        "munged",
        "--foreground",
        "--force", // its folder is not open to all users
        "--socket=" + folder + "/munge.sock",
        "--key-file=" + folder + "/munge.key",
        "--pid-file=" + folder + "/munge.pid",
        "--seed-file=" + folder + "/munge.seed");
    await("munged", () -> Files.exists(folder.resolve("munge.sock")));
    daemon("slurmctld", "-D");
    daemon("slurmd", "-D", "-N", "n1");
    await("the node", () -> call("sinfo", "-h", "-o", "%T").equals("idle"));
  }

  Map<String, String> environment() {
    return Map.of("SLURM_CONF", folder.resolve("slurm.conf").toString());
  }

  private ProcessBuilder builder(List<String> command) {
    var builder = new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
    builder.environment().putAll(environment());
    return builder;
  }

  private void daemon(String name, String... arguments) throws IOException {
    List<String> command = new ArrayList<>(List.of(DAEMONS.resolve(name).toString()));
    command.addAll(List.of(arguments));
    daemons.add(0, builder(command).redirectOutput(folder.resolve(name + ".log").toFile()).start());
  }

  /** What one of Slurm's commands prints. */
  String call(String... command) throws IOException, InterruptedException {
    Process process = builder(List.of(command)).start();
    String text = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertEquals(0, process.waitFor(), text);
    return text.strip();
  }

  /** The ids of the tasks in a state, or with "all" of those that have ended too. */
  List<String> tasks(String state) throws IOException, InterruptedException {
    return call("squeue", "-h", "-r", "-t", state, "-o", "%i").lines().toList();
  }

  @Override
  public void close() throws Exception {
    try {
      if (daemons.size() == 3) {
        call("scancel", "--partition=p");
        await("the tasks to end", () -> tasks("PENDING,RUNNING,COMPLETING").isEmpty());
      }
    } finally {
      for (Process daemon : daemons) {
        daemon.destroy();
        if (!daemon.waitFor(10, TimeUnit.SECONDS)) {
          daemon.destroyForcibly();
        }
      }
    }
  }
}

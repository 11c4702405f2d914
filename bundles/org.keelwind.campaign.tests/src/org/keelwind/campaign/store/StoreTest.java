package org.keelwind.campaign.store;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.Executors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.keelwind.core.scenario.Event;
import org.keelwind.core.scenario.Scenario;
import org.keelwind.core.scenario.Start;
import org.keelwind.model.file.InputException;
import org.keelwind.physics.rigid.Pose;

class StoreTest {
  private static final String KEY = "ab".repeat(32);
  private static final String OTHER = "ab" + "cd".repeat(31);
  private static final Store.Entry ENTRY = new Store.Entry("", new byte[] {1, 2, 3}, 4.5);

  @TempDir Path folder;
  private Store store;
  private Path file;

  @BeforeEach
  void storeOne() throws InputException {
    store = new Store(folder.resolve("store"));
    store.create();
    store.write(KEY, List.of("run"), ENTRY);
    file = store.folder().resolve("results/ab/" + KEY);
  }

  @Test
  void aResultCutAnywhereOrWithAnyByteChangedIsNotRead() throws IOException {
    assertArrayEquals(ENTRY.summary(), store.read(KEY).orElseThrow().summary());
    byte[] sound = Files.readAllBytes(file);
    for (int i = 0; i < sound.length; i++) {
      Files.write(file, Arrays.copyOf(sound, i));
      assertTrue(store.read(KEY).isEmpty(), "cut at " + i);
      byte[] changed = sound.clone();
      changed[i] ^= 4;
      Files.write(file, changed);
      assertTrue(store.read(KEY).isEmpty(), "changed at " + i);
    }
  }

  @Test
  void aResultUnderAnotherKeysNameIsNotRead() throws IOException {
    Files.copy(file, file.resolveSibling(OTHER));
    assertTrue(store.read(OTHER).isEmpty());
  }

  @Test
  void writersOfOneKeyNeverHideItFromAReader() throws Exception {
    List<Callable<Boolean>> users = new ArrayList<>();
    for (int i = 0; i < 60; i++) {
      users.add(
          () -> {
            var own = new Store(store.folder());
            own.create();
            own.write(KEY, List.of("run"), ENTRY);
            return own.read(KEY).isPresent();
          });
    }
    var threads = Executors.newFixedThreadPool(6);
    for (var user : threads.invokeAll(users)) {
      assertTrue(user.get());
    }
    threads.shutdown();
  }

  @Test
  void pruningTakesOnlyOtherResultsAndOldDrafts() throws Exception {
    store.write(OTHER, List.of("other"), ENTRY);
    Path fresh = Files.writeString(file.resolveSibling(".keelwind-1.tmp"), "x");
    Path old = Files.writeString(file.resolveSibling(".keelwind-2.tmp"), "x");
    Path foreign = Files.writeString(file.resolveSibling("notes.txt"), "x");
    assertTrue(old.toFile().setLastModified(0));
    assertEquals(1, store.keepOnly(Set.of(KEY)).results());
    assertEquals(
        List.of(true, true, true, false, false),
        List.of(file, fresh, foreign, old, file.resolveSibling(OTHER)).stream()
            .map(Files::exists)
            .toList());
  }

  @Test
  void itHidesItselfFromGitAndNoOneElsesFiles() throws IOException {
    assertEquals("*\n", Files.readString(store.folder().resolve(".gitignore")));
    assertThrows(InputException.class, () -> new Store(folder).create());
    assertFalse(Files.exists(folder.resolve(".gitignore")));
  }

  @Test
  void aScenarioReadsBackToTheBit() throws IOException {
    Scenario scenario =
        Scenario.calm(0.1 + 0.2)
            .with(new Start(Pose.of(1, 2, 3, 0.1, 0.2, 0.3), null))
            .withEvents(
                List.of(
                    new Event.LineBreak(-0.0, 2),
                    new Event.Flooding(1, "tank ø"),
                    new Event.OfTurbine(2, Event.Kind.STOP, Double.NaN)));
    assertEquals(scenario, Records.fromBytes(Records.toBytes(scenario), Scenario.class));
  }
}

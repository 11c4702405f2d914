<?xml version="1.0" encoding="UTF-8"?>
<fragment>
  <extension point="org.keelwind.api.controllers">
    <controller id="acme.control" name="Acme control" class="org.keelwind.core.simulation.control.AcmeControl"/>
    <controller id="acme.absent" name="Has no class" class="acme.Absent"/>
  </extension>
</fragment>

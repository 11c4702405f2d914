<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.keelwind.api.analyses">
    <analysis id="model" name="Model ranges and consistency" class="org.keelwind.core.validation.ModelValidation"/>
    <analysis id="scope" name="Scope of the checks" class="org.keelwind.core.validation.ScopeNotice"/>
    <analysis id="basis" name="Design basis (Annex A)" class="org.keelwind.core.validation.DesignBasisReview" offshore="true"/>
  </extension>
</plugin>

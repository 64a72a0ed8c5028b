<?xml version="1.0" encoding="UTF-8" standalone="yes"?>
<customUI xmlns="http://schemas.microsoft.com/office/2006/01/customui">
  <ribbon>
    <tabs>
      <tab id="overhaulTab" label="{ribbon.tab}">
        <group id="overhaulPlan" label="{ribbon.plan}">
          <button id="overhaulSolve" size="large" imageMso="CalculateNow" label="{ribbon.solve}"
                  supertip="{ribbon.solve_tip}" onAction="OverhaulRibbon.OverhaulSolve"/>
        </group>
        <group id="overhaulStart" label="{ribbon.start}">
          <button id="overhaulNew" size="large" imageMso="FileNew" label="{ribbon.new}"
                  supertip="{ribbon.new_tip}" onAction="OverhaulRibbon.OverhaulNewPlan"/>
          <button id="overhaulExample" size="large" imageMso="FileOpen" label="{ribbon.example}"
                  supertip="{ribbon.example_tip}" onAction="OverhaulRibbon.OverhaulExample"/>
        </group>
        <group id="overhaulReport" label="{ribbon.report}">
          <button id="overhaulSummary" size="large" imageMso="FilePrintPreview" label="{ribbon.summary}"
                  supertip="{ribbon.summary_tip}" onAction="OverhaulRibbon.OverhaulSummary"/>
          <button id="overhaulEmail" size="large" imageMso="FileSendAsAttachment" label="{ribbon.email}"
                  supertip="{ribbon.email_tip}" onAction="OverhaulRibbon.OverhaulEmail"/>
        </group>
      </tab>
    </tabs>
  </ribbon>
</customUI>

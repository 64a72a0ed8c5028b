<?xml version="1.0" encoding="UTF-8" standalone="yes"?>
<customUI xmlns="http://schemas.microsoft.com/office/2006/01/customui">
  <ribbon>
    <tabs>
      <tab id="overhaulTab" label="{ribbon.tab}">
        <group id="overhaulStart" label="{ribbon.start}">
          <button id="overhaulNew" imageMso="FileNew" label="{ribbon.new}"
                  supertip="{ribbon.new_tip}" tag="new" onAction="OverhaulRibbon.OverhaulOnAnyWorkbook"/>
          <button id="overhaulExample" imageMso="FileOpen" label="{ribbon.example}"
                  supertip="{ribbon.example_tip}" tag="example" onAction="OverhaulRibbon.OverhaulOnAnyWorkbook"/>
        </group>
        <group id="overhaulPlan" label="{ribbon.plan}">
          <button id="overhaulSolve" size="large" imageMso="CalculateNow" label="{ribbon.solve}"
                  supertip="{ribbon.solve_tip}" tag="solve" onAction="OverhaulRibbon.OverhaulOnWorkbook"/>
        </group>
        <group id="overhaulReport" label="{ribbon.report}">
          <button id="overhaulSummary" imageMso="FilePrintPreview" label="{ribbon.summary}"
                  supertip="{ribbon.summary_tip}" tag="summary" onAction="OverhaulRibbon.OverhaulOnWorkbook"/>
          <button id="overhaulEmail" imageMso="FileSendAsAttachment" label="{ribbon.email}"
                  supertip="{ribbon.email_tip}" tag="email" onAction="OverhaulRibbon.OverhaulOnWorkbook"/>
        </group>
        <group id="overhaulRoutine" label="{ribbon.routine}">
          <button id="overhaulApprove" imageMso="ReviewAcceptChange" label="{ribbon.approve}"
                  supertip="{ribbon.approve_tip}" tag="approve" onAction="OverhaulRibbon.OverhaulOnWorkbook"/>
          <button id="overhaulNext" imageMso="DateAndTimeInsert" label="{ribbon.next}"
                  supertip="{ribbon.next_tip}" tag="next" onAction="OverhaulRibbon.OverhaulOnWorkbook"/>
        </group>
      </tab>
    </tabs>
  </ribbon>
</customUI>

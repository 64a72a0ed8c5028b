Option Explicit
' What the ribbon's buttons call. Each string in braces is filled in when the add-in is built.

Public Sub OverhaulSolve(control As IRibbonControl)
    If HasWorkbook() Then Press "solve"
End Sub

Public Sub OverhaulNewPlan(control As IRibbonControl)
    If ActiveWorkbook Is Nothing Then Workbooks.Add
    Press "new"
End Sub

Public Sub OverhaulExample(control As IRibbonControl)
    If ActiveWorkbook Is Nothing Then Workbooks.Add
    Press "example"
End Sub

Public Sub OverhaulSummary(control As IRibbonControl)
    If HasWorkbook() Then Press "summary"
End Sub

Public Sub OverhaulEmail(control As IRibbonControl)
    If HasWorkbook() Then Press "email"
End Sub

' Stands in for the settings of xlwings, which it would also take from the open workbook and from files beside it.
Public Function OverhaulSetting(ByVal key As String, ByVal fallback As String) As String
    Select Case key
        Case "INTERPRETER_WIN", "INTERPRETER_MAC"
            OverhaulSetting = Unescaped("{python}")
        Case "ADD_WORKBOOK_TO_PYTHONPATH"
            OverhaulSetting = "false"
        Case Else
            OverhaulSetting = fallback
    End Select
End Function

Public Function OverhaulCannotStart() As String
    OverhaulCannotStart = Unescaped("{excel.cannot_start}")
End Function

Private Sub Press(ByVal button As String)
    Dim hadEvents As Boolean
    hadEvents = Application.EnableEvents
    On Error GoTo Blocked
    RunPython "from overhaul.addin.buttons import press;press('" & button & "','" & "{language}" & "')"
Restore:
    #If Mac Then
    #Else
        ' Python has ended here. It restores these itself, unless it was killed.
        Application.ScreenUpdating = True
        Application.DisplayAlerts = True
        Application.EnableEvents = hadEvents
    #End If
    Exit Sub
Blocked:
    MsgBox OverhaulCannotStart(), vbExclamation, "Overhaul Planner"
    Resume Restore
End Sub

Private Function HasWorkbook() As Boolean
    If InProtectedView() Then
        MsgBox Unescaped("{excel.protected_view}"), vbExclamation, "Overhaul Planner"
    ElseIf ActiveWorkbook Is Nothing Then
        MsgBox Unescaped("{excel.no_workbook}"), vbExclamation, "Overhaul Planner"
    Else
        HasWorkbook = True
    End If
End Function

Private Function InProtectedView() As Boolean
    Dim host As Object ' late bound, since Excel for Mac may lack the property
    Set host = Application
    On Error Resume Next
    InProtectedView = Not (host.ActiveProtectedViewWindow Is Nothing)
End Function

' VBA source is stored in the system's code page, so other letters are written as ~ and four hex digits.
Private Function Unescaped(ByVal escaped As String) As String
    Dim at As Long
    Dim result As String
    at = InStr(escaped, "~")
    Do While at > 0
        result = result & Left$(escaped, at - 1) & ChrW(CLng("&H" & Mid$(escaped, at + 1, 4)))
        escaped = Mid$(escaped, at + 5)
        at = InStr(escaped, "~")
    Loop
    Unescaped = result & escaped
End Function

Option Explicit
' All the code of the Overhaul Planner add-in. A button starts one Python program, and tells it the button's tag.
' Nothing in a workbook, in its name or in its folder has a say in what runs.

Public Sub OverhaulOnWorkbook(control As IRibbonControl)
    If InProtectedView() Then
        Say "{excel.protected_view}"
    ElseIf ActiveWorkbook Is Nothing Then
        Say "{excel.no_workbook}"
    Else
        Press control.Tag
    End If
End Sub

Public Sub OverhaulOnAnyWorkbook(control As IRibbonControl)
    If ActiveWorkbook Is Nothing Then Workbooks.Add
    Press control.Tag
End Sub

Private Sub Press(ByVal button As String)
    Dim python As String
    Dim code As String
    If button Like "*[!a-z_]*" Then Exit Sub
    python = Unescaped("{python}")
    code = "from overhaul.addin.buttons import press;press('" & button & "','" & "{language}" & "')"
    If Not Ran(python, code) Then Say "{excel.cannot_start}"
End Sub

Private Function Ran(ByVal python As String, ByVal code As String) As Boolean
    #If Mac Then
        ' Excel's sandbox cannot start a program. The script starts it in the background.
        On Error Resume Next
        Ran = (AppleScriptTask("{applescript}", "StartPython", python & vbLf & code) = "started")
    #Else
        Dim hadEvents As Boolean
        Dim commandLine As String
        hadEvents = Application.EnableEvents
        commandLine = """" & python & """ -E -P -c """ & code & """ --hwnd=" & Application.Hwnd
        Application.StatusBar = "Overhaul Planner: " & Unescaped("{stage.starting}")
        On Error Resume Next
        ' With no shell and no window. Excel waits here, and answers Python meanwhile.
        Ran = (CreateObject("WScript.Shell").Run(commandLine, 0, True) = 0)
        ' Python restores these itself, unless it was killed.
        Application.StatusBar = False
        Application.ScreenUpdating = True
        Application.DisplayAlerts = True
        Application.EnableEvents = hadEvents
    #End If
End Function

Private Sub Say(ByVal escaped As String)
    MsgBox Unescaped(escaped), vbExclamation, "Overhaul Planner"
End Sub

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

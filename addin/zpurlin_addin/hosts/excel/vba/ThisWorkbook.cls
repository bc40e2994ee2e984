' Excel takes help for the function wizard only while a workbook is showing, so this waits for one.
Option Explicit

Private WithEvents host As Application

Private Sub Workbook_Open()
    Set host = Application
    Describe
End Sub

Private Sub host_WorkbookActivate(ByVal Wb As Workbook)
    Describe
End Sub

Private Sub Describe()
    If Application.ActiveWorkbook Is Nothing Then Exit Sub
    On Error GoTo finished
    ZpurlinDescribeFunctions
    Set host = Nothing
finished:
    ThisWorkbook.Saved = True
End Sub

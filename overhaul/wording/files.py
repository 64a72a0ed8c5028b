"""What is said of exports that only look like workbooks."""

TEXTS = {
    "file.cut_short": (
        "The file ends before its last table does, so rows may be missing. Export or download it again.",
        "표가 끝나기 전에 파일이 끊겨 있어 빠진 행이 있을 수 있습니다. 다시 내보내거나 내려받으십시오.",
    ),
    "file.sheets_elsewhere": (
        "The file was saved as a web page, and its sheets are in a separate folder. Open it in Excel where it was "
        "saved, and save it as .xlsx.",
        "웹 페이지 형식으로 저장되어 시트가 별도 폴더에 있습니다. 처음 저장한 위치에서 Excel로 열어 .xlsx로 "
        "저장하십시오.",
    ),
    "file.no_table_in_page": (
        "This is not a workbook but a web page with no table, perhaps a sign-in or error page. Export it again.",
        "Excel 파일이 아니라 표가 없는 웹 페이지입니다. 로그인 화면이나 오류 화면일 수 있으니 다시 내보내십시오.",
    ),
}

"""What the converter and mail say of files, folders and servers."""

TEXTS = {
    "what_if.notice": (
        "What-if, not the plan. Changed for this trial: {changes}.",
        "가정 분석이며 실제 계획이 아닙니다. 바꾼 값: {changes}.",
    ),
    "what_if.subject": ("What-if ({changes})", "가정 분석({changes})"),
    "what_if.change": ("{label} = {value}", "{label} = {value}"),
    "what_if.blank": ("{label} left blank", "{label} 비움"),
    "file.not_workbook": (
        "This is not a workbook that can be read, or it is damaged. Open it in Excel and save it as .xlsx.",
        "읽을 수 있는 Excel 파일이 아니거나 손상되었습니다. Excel에서 열어 .xlsx로 저장하십시오.",
    ),
    "file.empty": ("The file is empty. Submit it again.", "파일이 비어 있습니다. 다시 제출하십시오."),
    "file.password": (
        "The workbook is protected by a password or by rights management. Save a copy without it.",
        "암호 또는 문서 보안(DRM)이 걸려 있습니다. 이를 해제한 사본을 저장하십시오.",
    ),
    "file.encoding": (
        "The text is not in UTF-8, UTF-16, CP949 or CP1252. Save it from Excel as “CSV UTF-8”.",
        "UTF-8, UTF-16, CP949, CP1252 텍스트가 아닙니다. Excel에서 “CSV UTF-8”로 저장하십시오.",
    ),
    "file.unreadable": (
        "The file could not be read ({detail}). Close it in other programs, and check that you may read it.",
        "파일을 읽지 못했습니다({detail}). 다른 프로그램에서 닫고 읽기 권한을 확인하십시오.",
    ),
    "limit.file": (
        "The file is larger than the limit of {most} MB. Copy the plan's sheets into a new workbook.",
        "파일이 한도({most} MB)보다 큽니다. 계획에 필요한 시트만 새 파일에 복사하십시오.",
    ),
    "limit.unpacked": (
        "The file unpacks to more than the limit of {most} MB. Copy the plan's sheets into a new workbook.",
        "압축을 푼 크기가 한도({most} MB)를 넘습니다. 계획에 필요한 시트만 새 파일에 복사하십시오.",
    ),
    "batch.crashed": (
        "The process that was working on this file stopped unexpectedly. Run again; if it stops again, copy the "
        "plan's sheets into a new workbook.",
        "이 파일을 처리하던 프로세스가 갑자기 멈췄습니다. 다시 실행하고, 또 멈추면 필요한 시트만 새 파일에 "
        "복사하십시오.",
    ),
    "batch.hung": (
        "Work on this file made no progress for {seconds} seconds and was stopped. Allow more time (--time-limit), "
        "or copy the plan's sheets into a new workbook.",
        "{seconds}초 동안 진행이 없어 이 파일의 처리를 중단했습니다. 시간을 늘리거나(--time-limit) 필요한 시트만 "
        "새 파일에 복사하십시오.",
    ),
    "batch.unexpected": (
        "This file met a fault in the program ({detail}). Report it to the maintainers, with the file.",
        "이 파일을 처리하다 프로그램 오류가 났습니다({detail}). 파일과 함께 유지보수 담당자에게 알리십시오.",
    ),
    "output.in_use": (
        "{name} could not be replaced: it is open in Excel or another program, or is read-only. It does not show "
        "this run's result. Close it and run the same command again.",
        "{name} 파일이 Excel 등에서 열려 있거나 읽기 전용이어서 바꾸지 못했습니다. 이 파일은 이번 결과가 아닙니다. "
        "닫은 뒤 같은 명령을 다시 실행하십시오.",
    ),
    "output.failed": (
        "{name} could not be written ({detail}). Make room on the disk, or choose another folder, and run the same "
        "command again.",
        "{name} 파일을 쓰지 못했습니다({detail}). 디스크 공간을 확보하거나 다른 폴더를 지정해 다시 실행하십시오.",
    ),
    "output.busy": (
        "Another run is using {name}. Wait for it to end, or choose another folder.",
        "다른 실행이 {name} 폴더를 쓰고 있습니다. 끝날 때까지 기다리거나 다른 폴더를 지정하십시오.",
    ),
    "page.bad_template": (
        "The site's template {template} cannot be used ({detail}). Mend it, or take it out of the templates folder.",
        "부대 서식 {template}을(를) 쓸 수 없습니다({detail}). 고치거나 서식 폴더에서 빼십시오.",
    ),
    "call.no_such_path": ("There is no file or folder {name}.", "{name} 파일이나 폴더가 없습니다."),
    "call.no_folder": ("{name} is not a folder.", "{name}은(는) 폴더가 아닙니다."),
    "call.no_workbooks": (
        "No workbooks (.xlsx, .xlsm, .xls, .xlsb, .ods, .csv) were found in {name}.",
        "{name}에서 Excel 파일(.xlsx, .xlsm, .xls, .xlsb, .ods, .csv)을 찾지 못했습니다.",
    ),
    "call.bad_set": (
        "--set takes a label and a value, as --set “Spares=6”, not “{text}”.",
        "--set에는 “{text}”이(가) 아니라 --set “예비 재고=6”과 같이 항목과 값을 지정하십시오.",
    ),
    "call.exists": (
        "{name} exists already, and was left as it is. Choose another name.",
        "{name} 파일이 이미 있어 그대로 두었습니다. 다른 이름을 지정하십시오.",
    ),
    "call.wrong_suffix": ("{name}: the name must end in {suffix}.", "{name}: 파일 이름은 {suffix}로 끝나야 합니다."),
    "call.written": ("Wrote {name}", "{name} 파일을 만들었습니다."),
    "call.unchanged": ("(unchanged)", "(변경 없음)"),
    "call.open": ("Open {name}", "종합 현황: {name}"),
    "call.interrupted": (
        "Stopped. Run the same command again to finish.",
        "중단했습니다. 같은 명령을 다시 실행하면 이어서 마칩니다.",
    ),
    "mail.no_run": (
        "{name} holds no finished run. Run “overhaul convert” with this folder as -o first.",
        "{name}에 완료된 실행 결과가 없습니다. 먼저 이 폴더를 -o로 지정해 “overhaul convert”를 실행하십시오.",
    ),
    "mail.no_recipients": (
        "Say who gets the mail, with --to or --routes.",
        "--to 또는 --routes로 받는 사람을 지정하십시오.",
    ),
    "mail.bad_address": (
        "“{text}” is not a mail address. Write it as name@example.org.",
        "“{text}”은(는) 메일 주소가 아닙니다. name@example.org 형식으로 적으십시오.",
    ),
    "mail.bad_route": (
        "{name}, line {line}: write a pattern, “=” and addresses, as wing-1/* = ops@example.org.",
        "{name} {line}행: wing-1/* = ops@example.org와 같이 패턴, “=”, 주소를 적으십시오.",
    ),
    "mail.bad_server": (
        "--smtp takes HOST:PORT, as mail.example.org:587, not “{text}”.",
        "--smtp에는 “{text}”이(가) 아니라 mail.example.org:587과 같이 호스트:포트를 지정하십시오.",
    ),
    "mail.no_sender": ("Sending needs --from ADDRESS.", "메일을 보내려면 --from 주소가 필요합니다."),
    "mail.no_password": (
        "Logging in needs a password: set OVERHAUL_SMTP_PASSWORD, or run this in a terminal to be asked.",
        "로그인하려면 암호가 필요합니다. OVERHAUL_SMTP_PASSWORD를 설정하거나 터미널에서 실행해 입력하십시오.",
    ),
    "mail.password_in_clear": (
        "A password or token is never sent without TLS. Leave out --no-tls, or do not log in.",
        "TLS 없이는 암호나 토큰을 보내지 않습니다. --no-tls를 빼거나 로그인하지 마십시오.",
    ),
    "mail.password_prompt": ("Password for {user}: ", "{user}의 암호: "),
    "mail.untrusted": (
        "The server's certificate is not trusted ({detail}). Check the host name, or give your site's authority "
        "with --ca-file.",
        "서버 인증서를 신뢰할 수 없습니다({detail}). 호스트 이름을 확인하거나 --ca-file로 기관 인증서를 지정하십시오.",
    ),
    "mail.no_tls": (
        "The server offers no TLS. Use its TLS port, or allow plain text with --no-tls.",
        "서버가 TLS를 지원하지 않습니다. TLS 포트를 쓰거나 --no-tls로 평문 전송을 허용하십시오.",
    ),
    "mail.login": (
        "The server refused the login ({detail}). Check the user name and the password.",
        "서버가 로그인을 거부했습니다({detail}). 사용자 이름과 암호를 확인하십시오.",
    ),
    "mail.unreachable": (
        "The server could not be reached ({detail}). Check the host and the port.",
        "서버에 연결하지 못했습니다({detail}). 호스트와 포트를 확인하십시오.",
    ),
    "mail.stale": (
        "{name}: its outputs are missing or have changed since the run. Run “overhaul convert” again.",
        "{name}: 결과 파일이 없거나 실행 후 바뀌었습니다. “overhaul convert”를 다시 실행하십시오.",
    ),
    "mail.unrouted": (
        "{name}: no route matches, so nobody gets it. Add a route for it, or give --to.",
        "{name}: 일치하는 경로가 없어 받는 사람이 없습니다. 경로를 추가하거나 --to를 지정하십시오.",
    ),
    "mail.drafted": ("{name}: draft {draft}", "{name}: 초안 {draft}"),
    "mail.sent": ("{name}: sent to {to}", "{name}: 발송 완료({to})"),
    "mail.already": ("{name}: already sent to {to}", "{name}: 이미 발송함({to})"),
    "mail.failed": ("{name}: NOT sent to {to} ({detail})", "{name}: 발송 실패({to}, {detail})"),
    "mail.run_again": (
        "Some mail is missing. The same command sends only what is missing.",
        "보내지 못한 메일이 있습니다. 같은 명령을 다시 실행하면 빠진 것만 보냅니다.",
    ),
    "file.quotes": (
        "A quotation mark is opened and not properly closed, so the fields cannot be told apart. Save the file from "
        "Excel as “CSV UTF-8”.",
        "따옴표의 짝이 맞지 않아 항목을 구분할 수 없습니다. Excel에서 “CSV UTF-8”로 다시 저장하십시오.",
    ),
    "file.sheet_too_large": (
        "This sheet would take the workbook past {most} filled cells and does not begin with a plan's table, so it "
        "was not read.",
        "이 시트까지 읽으면 셀이 {most}개를 넘고 앞부분에 소요 표도 없어 읽지 않았습니다.",
    ),
    "limit.part": (
        "The file's part {part} is larger than the limit of {most} MB. Copy the plan's sheets into a new workbook.",
        "파일 내부의 {part}이(가) 한도({most} MB)보다 큽니다. 계획에 필요한 시트만 새 파일에 복사하십시오.",
    ),
    "output.locked": (
        "{name} is open in Excel or another program, so it does not show this run's result. Close it (or delete "
        "{lock}, if a crash left that behind) and run the same command again.",
        "{name} 파일이 Excel 등에서 열려 있어 이번 결과로 바꾸지 못했습니다. 파일을 닫은 뒤(비정상 종료로 "
        "{lock} 파일이 "
        "남았다면 지운 뒤) 같은 명령을 다시 실행하십시오.",
    ),
    "call.one_of": ("{name} must be one of: {choices}.", "{name} 값은 다음 중 하나여야 합니다: {choices}."),
    "call.above_zero": ("{name} must be a number above 0.", "{name} 값은 0보다 큰 수여야 합니다."),
    "mail.bad_ca_file": (
        "{name} cannot be read as a certificate. Give a file in PEM format.",
        "{name} 파일을 인증서로 읽을 수 없습니다. PEM 형식의 파일을 지정하십시오.",
    ),
    "output.not_ours": (
        "{name} was not written by this program, so it was left as it is. The result is in {other}.",
        "{name}은(는) 이 프로그램이 만든 파일이 아니어서 그대로 두었습니다. 결과는 {other}에 있습니다.",
    ),
    "output.set_aside": (
        "{name} had been changed since it was written. The changed file is kept as {copy}.",
        "{name} 파일이 작성 후 수정되어 있었습니다. 수정된 파일은 {copy}에 보관했습니다.",
    ),
    "status.missing": ("Missing", "미제출"),
    "status.superseded": ("Not counted", "집계 제외"),
    "run.of_workbook": ("{name}: {text}", "{name}: {text}"),
    "run.superseded": (
        "{name} is a later workbook of the same unit, and counts in its place.",
        "같은 부대의 더 최근 파일({name})이 있어 그 파일로 집계합니다.",
    ),
    "run.with_missing": ("{result} {count:unit|units} missing.", "{result} 미제출 부대는 {count}곳입니다."),
    "run.missing_why": (
        "It was in an earlier run and is not in this one, so no total includes it.",
        "이전 실행에는 있었으나 이번에는 없어 합계에서 빠졌습니다.",
    ),
    "run.missing_note": (
        "Missing since the last run: {names}. To add late files to a run, give --add. If a unit has withdrawn, "
        "delete its page from the output folder.",
        "이전 실행에는 있었으나 빠진 파일: {names}. 늦게 온 파일을 기존 실행에 더하려면 --add를 지정하십시오. 더 이상 "
        "제출하지 않는 부대는 결과 폴더에서 그 부대의 HTML 파일을 지우십시오.",
    ),
    "run.went_back": (
        "{name} now counts instead of the later {later}, which was in the last run and is not in this one. If that "
        "is not meant, give it too, or use --add.",
        "지난 실행에 있던 더 최근 파일({later})이 이번 실행에 없어 {name} 파일을 대신 반영했습니다. 의도한 것이 "
        "아니면 그 파일도 함께 지정하거나 --add를 쓰십시오.",
    ),
    "mail.superseded": (
        "{name}: not mailed, as {other} is a later workbook of the same unit.",
        "{name}: 같은 부대의 더 최근 파일({other})이 있어 보내지 않습니다.",
    ),
    "mail.dead_route": (
        "{name}, line {line}: “{pattern}” matches no workbook of this run, so {to} will get nothing by it.",
        "{name} {line}행: “{pattern}”과(와) 일치하는 파일이 이번 실행에 없어 이 경로로는 {to}에 보내지 않습니다.",
    ),
    "mail.would_send": ("{name}: would be sent to {to} ({subject})", "{name}: 발송 예정 {to} ({subject})"),
    "mail.would_draft": ("{name}: would be drafted to {to} ({subject})", "{name}: 초안 작성 예정 {to} ({subject})"),
    "mail.no_token": (
        "The token command gave no token ({detail}). Run it by itself: it must print the token and nothing else.",
        "토큰 명령에서 토큰을 받지 못했습니다({detail}). 명령을 따로 실행해 토큰만 출력되는지 확인하십시오.",
    ),
    "mail.token_refused": (
        "The server refused the token ({detail}). Check that it is fresh, is for {user}, and allows sending by SMTP.",
        "서버가 토큰을 거부했습니다({detail}). 만료되지 않은 {user}의 토큰인지, SMTP 발송 권한이 있는지 확인하십시오.",
    ),
    "mail.token_wanted": (
        "The server takes only an OAuth token. Set OVERHAUL_SMTP_TOKEN, or give --token-command.",
        "서버가 OAuth 토큰만 받습니다. OVERHAUL_SMTP_TOKEN을 설정하거나 --token-command를 지정하십시오.",
    ),
    "mail.token_unwanted": (
        "The server takes no OAuth token. Log in with --user and a password.",
        "서버가 OAuth 토큰을 받지 않습니다. --user와 암호로 로그인하십시오.",
    ),
}

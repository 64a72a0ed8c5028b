"""The trade's words, in both languages, by what they say. A phrase is written without its spaces and strokes."""

# fmt: off
WORDS = {
    # What is counted
    "hours": "h hr hrs hour hours fh fhs efh fhr fhrs eh hobbs tach smu smr hourmeter 시간 아워",
    "time": "time times",
    "cycles": "cycle cycles cyc cycs cy fc fcs efc lcf tac tacs landings ldg ldgs 사이클 싸이클 착륙 시동 주기수",
    "cycles start": "starts",
    "day": "day days daily 일수 일간 일일 매일 하루",
    "day date": "일",
    "week": "week weeks wk wks weekly 주 주간 매주",
    "month": "month months mo mos mth mths mon monthly pm pcm 월 개월 월간 매월 월별 달 한달",
    "month date": "연월 년월 yyyymm yearmonth",
    "quarter": "quarter quarters quarterly qtr 분기 반기",
    "quarter per": "분기당 분기별",
    "year": "year years yr yrs yearly annual annually annum pa 년 연 연간 년간 매년 연도 년도",
    "fiscal year": "fy 회계연도 회계년도",
    "fiscal": "fiscal financial 회계",
    "date": "date dates dt when 일자 날짜 시기 시점 일시 연월일 년월일 일정",
    "calendar": "calendar cal 역일 달력 역년 캘린더 역월",
    "percent": "percent pct percentage 비율 율 률 퍼센트",
    "scale hours": "천시간 백시간",
    "scale": "thousand thousands hundreds tens million millions minutes mins 천 백만 분단위",
    "quantity": "qty quantity count howmany numberof noof 수량 대수 수 량 건수 개수 물량 댓수 횟수",
    "number": "number no nr num nbr id ident code 번호",
    "money": """cost costs price prices value usd krw eur gbp won dollars amount spend spending fee charge 비용 단가
        가격 금액 원 천원 만원 백만원 억원 달러 가치 비 액""",
    "budget": "budget budgets funding funds 예산",
    # How it is counted
    "remaining": """remaining remain remains rem rmng left togo balance bal residual until till before torun
        greentime ttr ttg outstanding unexpired 잔여 잔존 남은 잔량 까지 잔 여유""",
    "remaining margin": "margin margins",
    "to": "to",
    "since": "since after post 후 이후",
    "used": "used use run running consumed accrued elapsed flown operated age 사용 경과 소모",
    "flying": "flying flight flt fly flies operating operation op ops block 비행 운용 운영 운항 가동 작동 운전",
    "rate": "utilisation utilization util utilz ute usage rate tempo optempo burn",
    "total": "total totals tot ttl 총 합계 계 전체 총계 소계",
    "running": "cumulative cum cumul accumulated runningtotal ytd todate 누계 누적",
    "new": "new 신품 신규 신조 제작",
    "now": "current currently now present today latest reading readings meter 현",
    "now month": "thismonth currentmonth mtd 금월 당월",
    "last": "last previous prev prior 최근 직전 전회 최종 마지막 이전 지난 전차",
    "at": "at 시 당시",
    "next": "next upcoming 차기 다음 차회",
    "due": """due dues fallingdue expiry expire expires expiring expiration expired timeex timex deadline nlt
        nolaterthan notlaterthan arising arisings runout reaching lifeex expiries 도래 만료 만기 기한 도달""",
    "need": "demand requirement requirements required requiring needed need 소요 필요",
    "interval": "interval intervals between tbr periodicity frequency every 주기 간격",
    "interval limit": "hardtime",
    "limit": """limit limits lim limited limiter limiting threshold allowed allowable permitted authorised
        authorized ceiling cap hardlimit hardlife 한계 한도 제한 시한 허용 상한""",
    "life": "life lifed lifetime potential 수명",
    "extension": "extension extensions ext extended escalation tolerance concession latitude extn 연장",
    "max": "max maximum most upto nomorethan morethan atmost 최대",
    "min": "min minimum least 최소",
    "per": "per each 당 별 대당 기당",
    "per aircraft": "항공기당",
    "per engine": "엔진당",
    "average": "avg average ave mean typical normal standard std nominal usual assumed av basic 평균 표준 통상 기본",
    "forecast": """forecast forecasted fcst projected projection proj estimated estimate est expected exp predicted
        anticipated calculated calc 예상 예정 예측 전망 추정 판단""",
    "plan": "plan planning planned schedule scheduled sched programme program target proposed 계획 목표 계획수립",
    "actual": "actual actuals completed done compliance achieved history historical past log 실적 완료 이력 과거",
    "earlier": "lastyear prioryear previousyear old original was 전년 작년 전월 기존 당초 변경전",
    "change": "variance difference diff delta change 증감 차이",
    "asof": """asof asat ason datadate statusdate readingdate readdate dateread snapshot cutoff correctto correctat
        correctasof madeupto 기준일 기준일자 기준시점""",
    "basis": "기준 현재",
    "updated": """updated update recorded read measured extracted extract logged taken entered 갱신 측정 확인 집계
        조사 기록 조회 입력""",
    # What it is about
    "overhaul": """overhaul overhauls overhauled oh ovh ohl ovhl moh shopvisit shopvisits sv svs esv prsv
        restoration performancerestoration pr rebuild rebuilds rebuilt refurbishment refurb changeout changeouts
        replacement replace majorinspection recon reconditioning 창정비 오버홀 분해수리 재생 교환 교체 완전분해""",
    "shop": "shop shops depot workshop mro vendor facility contractor oem factory 정비창 창 공장 업체 수리창 외주",
    "shop now": "inshop atshop atdepot underrepair 정비중 수리중",
    "repair": "repair repairs maintenance maint mx 정비 수리",
    "removal": "removal removals remove removed offwing pull pulled 탈거 장탈 탈착",
    "overhaul remaining": "overhaulduein",
    "due month": "dueinmonth dueinthemonth dueinperiod",
    "overhaul due": "shopvisitby overhaulby",
    "removal must": "removeby removedby offwingby offby latestremoval pullby",
    "part": """llp llps lifelimitedpart lifelimitedparts lifelimited disc disk discs disks hub impeller spool shaft
        finite retirement 시한성 시한품 시한성부품 수명제한부품 수명제한품 수명한계품 디스크""",
    "assembly": """fan core hpt lpt hpc lpc compressor turbine gearbox gasgenerator powersection combustor
        reductiongearbox accessorygearbox rgb agb 팬 코어
        압축기 터빈 기어박스""",
    "inspection": "inspection inspections insp check checks ad sb 검사 점검",
    "inspection hot": "hsi hotsection chsi mpi czi midlife 고온부 열부",
    "inspection minor": """borescope boroscope bsi wash phase periodic routine oilchange filter soap acheck 내시경
        세척 정기점검 주기점검 주기검사 단계검사 정기검사""",
    "fitted": "install installed installation inst fitted fit fitment onwing mounted inservice 장착 탑재",
    "at fitted": "whenfitted wheninstalled",
    "fitted aircraft": "fittedto fittedon installedin",
    "engine": """engine engines eng engs powerplant powerplants motor motors module modules component components
        item items asset equipment ecu ecus powerunit powerunits 엔진 발동기 모듈 구성품 장비 기관""",
    "aircraft": """aircraft ac acft airframe af tail reg regn rego registration helicopter helo airplane aeroplane
        jet ship msn buno truck vehicle machine vessel locomotive sideno nexthigherassembly nha host 항공기 기체
        호기 기번 헬기 등록기호 장착기 탑재기""",
    "other": """prop props propeller propellers apu landinggear mainrotor tailrotor battery magneto 프로펠러 보조동력
        메인로터 주로터 꼬리로터""",
    "serial": "serial serials sn sno ser serno 일련번호 시리얼 제조번호 관리번호 제작번호 고유번호 자산번호 엔진번호",
    "type": "type types model models variant series mark mk family 형식 모델 기종 형 종류 유형 형별",
    "position": "pos posn position side lh rh right port stbd starboard 좌 우 좌측 우측 장착위치",
    "status": "status state condition serviceability disposition 상태 현황",
    "place": "location loc where whereabouts 위치 소재 소재지 장소",
    "class": "category class group classification 구분 분류",
    "task": "task tasks event description desc nomenclature work workscope 작업 항목 품목 명칭 내용",
    "unit": """unit units squadron sqn sqdn sq wing base homebase station site detachment det operator customer region
        organisation organization company airline plant dept department
        부대 대대 비행단 기지 소속 전대 중대 부서 운용부대""",
    "fleet": "fleet fleetwide 기단 전대수",
    "note": """note notes comment comments remark remarks rmk rmks memo reason source explanation action 비고 설명
        메모 참고 출처 사유 특이사항 특기사항 조치 근거""",
    "index": "index seq line row slno srno 순번 연번 순위 순서 순",
    "idle": """pn partno partnumber nsn ata owner ownership owned lessor warranty insurance manufacturer mfr mfg
        manufacture manufactured built dom make thrust rating egt oil vibration vib fuel temp temperature trend
        priority rank ranking risk crew chief technician manager engineer mechanic poc contact phone tel email wo
        workorder
        po ro orderno contractno invoice config mod sorties weight colour color driver build arc cofa airworthiness
        torque itt tgt mgt nh nl chip workcenter workcentre jobno zone cabinet vintage desk defect defects
        squawks measuringpoint cert certificate batch bin material contractperiod contractterm contractduration
        계약기간 insurer account workingdays 결함 exchangerate 품번 부품번호
        재고번호 소유 제작사
        제조사 제조 보증 오일 진동 연료 온도 우선순위 담당 담당자 정비사 기장 연락처 전화 소티 출격 도입일 도입연도
        도입년도 제작일 생산 제작년도 제작연도 진도 환율 차수 등급""",
    "paper": """prepared checked reviewed signed signature sign author rev revision version form page ref reference
        document doc file printed issued issue report reported generated submitted exported 작성 작성자 검토 결재
        서명 문서 보고 출력 관련 붙임 수신 발신 시행 과장 페이지 쪽""",
    "lease": "lease leases leased leasing rental rent rented 임차 리스 임대",
    # The plan's own words
    "start": """start starting begin begins beginning first from commence commences opening initial commencing
        effective 시작 개시 최초 착수 기초 초기 첫""",
    "end": "end ends ending final uptoandincluding through closing finish 종료 말 기말",
    "period": "period horizon window span duration length takes 기간 처리기간",
    "spare": "spare spares float rotable rotables pool standby swing 예비 예비품 예비기 여유분 여유엔진 순환재고",
    "stock": """stock stocks inventory onhand inhand held holding holdings shelf store stores available avail
        serviceable svc rfi ready uninstalled 재고 보유 가용 사용가능 보관""",
    "unserviceable": "unserviceable unsvc 사용불가 불가",
    "reserve": """reserve reserves reserved safety buffer contingency keep kept heldback holdback emergency aog war
        protected cover 안전 비축 비상 유지 전시""",
    "turnaround": """turnaround turnround turntime turn tat rtat cycletime downtime flowtime away trt
        pipeline outofservice doortodoor 턴어라운드""",
    "turnaround day": "flowdays",
    "lead": "lead leadtime 리드타임",
    "transit": "transit shipping transport freight 수송 운송",
    "capacity": "capacity bays lines throughput accept accepts 용량 수용 능력 처리 라인 입고가능",
    "capacity slot": "slots",
    "together": """atonce atatime simultaneous simultaneously concurrent concurrently sametime anyonetime wip inwork
        동시""",
    "send": """send sends sent sending ship shipped shipment shipments induction inductions induct inducted input
        inputs dispatch dispatched 발주 발송 후송 입창 송부 반출 의뢰""",
    "send capacity": "intake",
    "booked": "booked booking committed commit confirmed firm fixed contracted locked slot 확정 예약 지정 계약",
    "approved": "approved approval granted 승인 인가",
    "back": """back return returns returning returned eta ecd edd etr edc rts redelivery completion release output
        promised comeshome dueout duein dueback exshop 복귀 출고 출창 반환 반입 회수 환입 수령 반납 납기 회송""",
    "in": "입고",
    "purchase": """purchase purchases purchased buy bought procurement procure acquisition order ordered onorder
        구매 구입 도입 조달 획득""",
    "delivery": """delivery deliveries delivered arrival arrivals arriving arrive arrives receipt receipts handedover
        납품
        인도 인수 도착""",
    "extra": "additional extra add added 추가",
    "awaiting": "awaiting waiting wait queue backlog 대기",
    "early": "early earlier advance pullforward 조기",
    "lost": "lost loss unused wasted forfeited sacrificed unflown 손실 미사용",
    "unscheduled": "unscheduled unplanned uer failure failures premature 비계획 고장 불시",
    "closed": "closed closure shutdown shut holiday blackout 휴무 휴업 폐쇄 중단",
    "closed send": "noinduction noinductions nointake nosends notaccepting 접수불가 입고불가 입창불가 발송불가",
    "shared": "shared joint 공동",
    "staff": "staff manual 실무 실무자 수기",
    "currency": "currency 통화 화폐",
    "title": "title subject 제목 건명",
    "must": "must shall cannot only not never 반드시 금지 이내 이하 이상",
    "reduced": "reduced reduction shortened derated restricted restriction 단축 축소",
    "piece": "part parts",
    "can": "can possible offered 가능 수있는",
    "asked": "requested request pending appliedfor sought 신청 요청 검토중",
    # Abbreviations that say several things
    "hours since overhaul": """tso tsoh hso smoh tsmoh soh tslo tsloh tslsv tssv tsv tslv tspr tsr tslr hsoh etso
        sfrm sfoh""",
    "cycles since overhaul": "cso csoh cslo cslsv cssv csv cslv cspr csr cslr ecso",
    "hours total": "tsn tt ttsn hsn ett etsn tis ttis ttsnew snew tte eot",
    "hours total aircraft": "ttaf aftt actt",
    "cycles total": "csn tc tcsn ecsn",
    "hours since fitted": "tsi tow",
    "cycles since fitted": "csi",
    "hours since inspection hot": "tshsi tshs shsi",
    "hours since other": "spoh",
    "quantity overhaul": "previousshopvisits previousoverhauls",
    "hours remaining overhaul": "tto ttoh",
    "overhaul interval": "tbo mtbo mot timebetweenoverhaul timebetweenoverhauls",
    "engine serial": "esn",
    "last overhaul": "lsv loh",
    "": """a an the of for in on and or with is are be will we our it its this that as all one any into out up has
        have incl including approx about level data info information details name list table summary row labels
        label column sum size hh mm hhmm hmm dd yy yyyy mmm ddmmyyyy decimal ea pcs major full main
        lowest earliest shortest soft assumption assumptions basis overview tracking tracker counter counters
        identification depth lifing either eitherside exfactory covers general service s contract by which whichever
        의 및 대 기 개
        중 분 명 등 에 을 를 은 는
        이 가 로 단위 적용 대상 내역 정보 관리 품 부품 제 차 번 용 사항 목록 세부 자료 회 값 표 군 전 해외 국내
        순환 수립 해당 선도래 상시 접수""",
}
# fmt: on

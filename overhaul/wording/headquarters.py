"""What a headquarters is told of its own files, of a joint plan, and on its page."""

TEXTS = {
    "hq.no_headings": (
        "It has no sheet with the columns “Your heading” and “Means”. Give a returned NAME.questions.xlsx with its "
        "Headings sheet filled in, or a workbook with those two columns.",
        "“사용한 머리글”과 “뜻” 열이 있는 시트가 없습니다. 머리글 시트를 채운 NAME.questions.xlsx 파일이나 이 두 열이 "
        "있는 파일을 지정하십시오.",
    ),
    "hq.no_rule": (
        "It gives no rule for the units to share. Fill in a shared send limit, a shared shop capacity, a budget or "
        "Pool spares. “overhaul new FILE --example depot” writes the form.",
        "부대가 함께 지킬 조건이 없습니다. 공동 발주 한도, 공동 정비창 용량, 예산, 예비품 공동 운용 중 하나 이상을 "
        "입력하십시오. 양식은 “overhaul new FILE --example depot”으로 만들 수 있습니다.",
    ),
    "hq.no_joint_plan": (
        "The joint plan could not be made, so the output folder is as it was. {cause}",
        "통합 계획을 수립하지 못해 결과 폴더를 그대로 두었습니다. {cause}",
    ),
    "hq.stopped": (
        "Its process stopped or made no progress. Close other programs, and run the same command again.",
        "계산 프로세스가 멈췄거나 진행이 없었습니다. 다른 프로그램을 닫고 같은 명령을 다시 실행하십시오.",
    ),
    "hq.changed_meanwhile": (
        "The file changed while the joint plan was being made. Run the same command again.",
        "통합 계획을 수립하는 동안 파일이 바뀌었습니다. 같은 명령을 다시 실행하십시오.",
    ),
    "hq.planned_alone": (
        "This workbook was planned on its own, and has no slots at the depot: {name} is in the joint plan instead.",
        "이 파일은 단독으로 계획했으며 정비창 배정을 받지 않았습니다. 통합 계획에는 {name} 파일이 반영되었습니다.",
    ),
    "hq.depot_dropped": (
        "The last run in this folder shared a depot. This one has no --depot, so each unit was planned on its own.",
        "이 폴더의 이전 실행은 정비창을 공유했습니다. 이번에는 --depot이 없어 부대별로 따로 계획했습니다.",
    ),
    "hq.questions": ("Answer its questions in {name}.", "{name} 파일에서 질문에 답하십시오."),
    "without.rejected": (
        "The joint plan was made without {count:workbook|workbooks} that {count:?was|were} rejected: {names}. No slots "
        "or money are held for {count:?it|them}, so every unit's plan may change when {count:?it is|they are} mended.",
        "반려된 파일 {count}개({names})를 빼고 통합 계획을 수립했습니다. 그 몫의 정비창 용량과 예산은 남겨 두지 "
        "않았으므로, 수정본이 반영되면 모든 부대의 계획이 바뀔 수 있습니다.",
    ),
    "without.missing": (
        "The joint plan was made without {count:unit|units} that {count:?is|are} missing from this run: {names}. No "
        "slots or money are held for {count:?it|them}, so every unit's plan may change when {count:?it is|they are} "
        "back.",
        "미제출 부대 {count}곳({names})을 빼고 통합 계획을 수립했습니다. 그 몫의 정비창 용량과 예산은 남겨 두지 "
        "않았으므로, 제출되면 모든 부대의 계획이 바뀔 수 있습니다.",
    ),
}

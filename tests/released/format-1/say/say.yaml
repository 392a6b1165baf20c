format: 1
connections:
  - id: G-2
    comments:
      - {key: QV3-G3P-BMW, close: "The brace force is an envelope."}
  - id: H-1
    comments:
      - {key: 46W-HM4-49F, reword: "Apply the factor to every hanger."}
  - id: S-1
    comments:
      - {add: "Show the plate's setback.", calls_for: reply}

title: { en: Council resolutions, fr: Délibérations du conseil }
description:
  en: The made-up decisions of the city council in 2025, clause by clause.
  fr: Les décisions fictives du conseil municipal en 2025, article par article.
creators: [Office of the city clerk, Office of the mayor]
keyword: [{ en: council, fr: conseil }, { en: rules, fr: règles }]
theme: GOVE
language: en
spatial: Example City
temporal: 2025-01/2025-03
accrualPeriodicity: irregular
provenance: Typed from the signed minutes by the clerk's office.
quality: Checked against the minutes at the next sitting of the council.
versions:
  - version: '2025.1'
    issued: 2025-03-25
    notes: The first quarter.
    distributions:
      - { path: 2025.1/resolutions.xml, schema: resolutions/1.0/resolutions.dtd }

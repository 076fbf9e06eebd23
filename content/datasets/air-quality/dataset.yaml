title: { en: Daily air quality, fr: Qualité de l’air quotidienne }
description:
  en: Made-up daily means of nitrogen dioxide and fine particles at three monitoring stations.
  fr: Moyennes quotidiennes fictives de dioxyde d’azote et de particules fines dans trois stations de mesure.
publisher: { name: Example City Environment Office }
keyword: [{ en: air, fr: air }, { en: pollution, fr: pollution }, { en: measurements, fr: mesures }]
theme: [ENVI, HEAL]
language: en
spatial: Example City
temporal: 2025-01-01/2025-02-28
temporalResolution: P1D
accrualPeriodicity: irregular
inSeries: { title: Air monitoring, description: Made-up measurements of the air and the summaries drawn from them. }
provenance: Each station reports hourly. A day's mean is published when at least 18 hours are valid.
source: Hourly readings of the monitoring stations
steps:
  - { description: Removed hours flagged by the instruments, agent: Environment Office }
  - { description: Averaged by day, agent: Environment Office }
quality:
  statement: The instruments are calibrated every month. Corrections come out as a new version.
  measurements:
    - { metric: Uncertainty of nitrogen dioxide, value: 15, unit: '%' }
locale: { timeZone: UTC, units: Micrograms per cubic metre }
vocabularies:
  - { title: Codes of the monitoring stations, url: 'https://air.example.org/stations' }
services:
  - title: Live readings
    endpointURL: https://air.example.org/api/
    endpointDescription: https://air.example.org/api/docs
    realTime: true
more:
  dct:audience: Residents, schools and researchers
versions:
  - version: '2025.1'
    issued: 2025-02-05
    notes: January.
    temporal: 2025-01-01/2025-01-31
    distributions:
      - { path: 2025.1/readings.csv, schema: air-readings/1.0/readings.json }
      - { path: stations.csv, schema: air-stations/1.0/stations.json }
  - version: '2025.2'
    issued: 2025-03-05
    notes: Adds February, and corrects nitrogen dioxide at the harbour from 12 to 15 January after a calibration.
    distributions:
      - { path: 2025.2/readings.csv, schema: air-readings/1.0/readings.json, splitBy: station }
      - { path: stations.csv, schema: air-stations/1.0/stations.json }

packages:
  - packages/*
  - fixtures
  - test

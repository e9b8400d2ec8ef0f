packages:
  - packages/*
  - fixtures
  - fixtures/conduit
  - test

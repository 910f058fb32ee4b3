groups:
  # From Paris: Brussels 264 km, London 344 km, Berlin 878 km, Madrid 1,053 km.
  cities:
    - send: >-
        GEOADD g 2.3522 48.8566 paris -0.1276 51.5072 london 4.3517 50.8503 brussels
        13.405 52.52 berlin -3.7038 40.4168 madrid
      expect: 5

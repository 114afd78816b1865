typical:
  us:
    rebar: {spec: A615, grade: 60}
  si:
    rebar: {spec: A615, grade: 420}

examples:
  rebar.yield:
    - given: {yield_strength: 60000}
      expect: pass
      limit: 60000
      values: {bar_yield("G40"): 40000, bar_yield("G50"): 50000, bar_yield("G75"): 75000,
               bar_yield("G80"): 80000, bar_yield("G100"): 100000}
    - {given: {yield_strength: 59500}, expect: fail}
    - {given: {spec: A706, yield_strength: 78500}, expect: fail, case: upper limit, limit: 78000}
    - {given: {spec: A706, grade: 80, yield_strength: 98000}, expect: pass, limit: 98000}
    - {given: {spec: A82, grade: null, yield_strength: 70000}, expect: pass, limit: 70000}
    - {given: {spec: A497, grade: null, yield_strength: 70000}, expect: pass, limit: 70000}
    - {given: {spec: A496, grade: null, yield_strength: 70000}, expect: fail, limit: 75000}
    - {given: {spec: A185, grade: null, yield_strength: 70000}, expect: pass, limit: 65000}
    - units: si
      given: {yield_strength: 420}
      expect: pass
      limit: 420
      values: {bar_yield("G40"): 280, bar_yield("G50"): 350, bar_yield("G75"): 520,
               bar_yield("G80"): 550, bar_yield("G100"): 690}
    - {units: si, given: {yield_strength: 415}, expect: fail}
    - {units: si, given: {spec: A706, yield_strength: 545}, expect: fail, case: upper limit, limit: 540}
    - {units: si, given: {spec: A706, grade: 550, yield_strength: 675}, expect: pass, limit: 675}
    - {units: si, given: {spec: A82, grade: null, yield_strength: 480}, expect: pass, limit: 480}
    - {units: si, given: {spec: A497, grade: null, yield_strength: 480}, expect: pass, limit: 480}
    - {units: si, given: {spec: A496, grade: null, yield_strength: 480}, expect: fail, limit: 515}
    - {units: si, given: {spec: A185, grade: null, yield_strength: 480}, expect: pass, limit: 450}
    - {given: {spec: A615/A706, grade: 100, yield_strength: 119000}, expect: fail, limit: 118000}
    - {given: {spec: A1035, grade: 120, yield_strength: 119000}, expect: fail, limit: 120000}
    - {given: {spec: A1064, grade: null, wire: welded plain, yield_strength: 66000}, expect: pass, limit: 65000}
    - {given: {spec: A1064, grade: null, yield_strength: 66000}, in_full: true, expect: incomplete}
    - {given: {spec: A1064, grade: 80, yield_strength: 78000}, expect: fail, limit: 80000}
    - {units: si, given: {spec: A706, grade: 690, yield_strength: 820}, expect: fail, limit: 815}
    - {units: si, given: {spec: A1035, grade: 830, yield_strength: 830}, expect: pass, limit: 830}
    - {given: {grade: null, yield_strength: 65000}, expect: incomplete}

  rebar.tensile:
    - given: {edition: 2018, yield_strength: 60000, tensile_strength: 90000}
      expect: pass
      limit: 90000
      values:
        bar_tensile("A615", "G40"): 60000
        bar_tensile("A615", "G75"): 100000
        bar_tensile("A615", "G80"): 105000
        bar_tensile("A615", "G100"): 115000
        bar_tensile("A615-20", "G40"): 60000
        bar_tensile("A615-20", "G80"): 100000
        bar_tensile("A615-20", "G100"): 115000
        bar_tensile("A706", "G80"): 100000
        bar_tensile("A996", "G40"): 60000
        bar_tensile("A996", "G50"): 80000
        bar_tensile("A996", "G60"): 90000
    - {given: {edition: 2018, yield_strength: 62000, tensile_strength: 85000}, expect: fail, limit: 90000}
    - {given: {edition: 2020, yield_strength: 62000, tensile_strength: 85000}, expect: pass, limit: 80000}
    - {given: {spec: A706, yield_strength: 62000, tensile_strength: 79000}, expect: fail, limit: 80000}
    - {given: {spec: A82, grade: null, tensile_strength: 80000}, expect: pass, limit: 80000}
    - {given: {spec: A497, grade: null, tensile_strength: 80000}, expect: pass, limit: 80000}
    - {given: {spec: A496, grade: null, tensile_strength: 80000}, expect: fail, limit: 85000}
    - {given: {spec: A185, grade: null, tensile_strength: 80000}, expect: pass, limit: 75000}
    - units: si
      given: {edition: 2018, yield_strength: 420, tensile_strength: 620}
      expect: pass
      limit: 620
      values:
        bar_tensile("A615", "G40"): 420
        bar_tensile("A615", "G75"): 690
        bar_tensile("A615", "G80"): 725
        bar_tensile("A615", "G100"): 790
        bar_tensile("A615-20", "G40"): 420
        bar_tensile("A615-20", "G80"): 690
        bar_tensile("A615-20", "G100"): 790
        bar_tensile("A706", "G80"): 690
        bar_tensile("A996", "G40"): 420
        bar_tensile("A996", "G50"): 550
        bar_tensile("A996", "G60"): 620
    - {units: si, given: {edition: 2018, yield_strength: 430, tensile_strength: 600}, expect: fail, limit: 620}
    - {units: si, given: {edition: 2020, yield_strength: 430, tensile_strength: 600}, expect: pass, limit: 550}
    - {units: si, given: {spec: A706, yield_strength: 430, tensile_strength: 545}, expect: fail, limit: 550}
    - {units: si, given: {spec: A82, grade: null, tensile_strength: 550}, expect: pass, limit: 550}
    - {units: si, given: {spec: A497, grade: null, tensile_strength: 550}, expect: pass, limit: 550}
    - {units: si, given: {spec: A496, grade: null, tensile_strength: 550}, expect: fail, limit: 585}
    - {units: si, given: {spec: A185, grade: null, tensile_strength: 550}, expect: pass, limit: 515}
    - {given: {spec: A706, yield_strength: 72000, tensile_strength: 89000}, expect: fail, value: 89 / 72, limit: 1.25}
    - {given: {edition: 2020, yield_strength: 85000, tensile_strength: 92000}, expect: fail, limit: 1.10}
    - {given: {edition: 2018, yield_strength: 85000, tensile_strength: 92000}, expect: fail, limit: 1.10}
    - {given: {edition: null, yield_strength: 85000, tensile_strength: 92000}, expect: fail, limit: 1.10}
    - {given: {yield_strength: 62000, tensile_strength: 85000}, expect: pass, limit: 80000}
    - {given: {grade: 75, yield_strength: 76000, tensile_strength: 99000}, expect: fail, limit: 100000}
    - {given: {spec: A706, grade: 100, yield_strength: 110000, tensile_strength: 125000}, expect: fail, limit: 1.17}
    - {given: {spec: A706, grade: 100, yield_strength: 95000, tensile_strength: 116000}, expect: fail, limit: 117000}
    - {given: {spec: A615/A706, yield_strength: 72000, tensile_strength: 89000}, expect: fail, limit: 1.25}
    - {given: {spec: A615/A706, grade: 100, yield_strength: 95000, tensile_strength: 116000}, expect: fail, case: as A706}
    - {given: {spec: A955, yield_strength: 80000, tensile_strength: 92000}, expect: fail, limit: 1.20}
    - given: {spec: A1035, grade: 100, tensile_strength: 149000}
      expect: fail
      limit: 150000
      values:
        bar_tensile("A1035", "G120"): 150000
        bar_tensile("A955", "G60"): 90000
        bar_tensile("A955", "G75"): 100000
        bar_tensile("A955", "G80"): 100000
    - units: si
      given: {spec: A1035, grade: 690, tensile_strength: 1030}
      expect: pass
      limit: 1030
      values:
        bar_tensile("A1035", "G120"): 1030
        bar_tensile("A706", "G100"): 805
        bar_tensile("A955", "G60"): 620
        bar_tensile("A955", "G75"): 690
        bar_tensile("A955", "G80"): 690
    - {given: {edition: null, yield_strength: 65000, tensile_strength: 92000}, expect: pass}
    - {given: {spec: A706, grade: 40, yield_strength: 45000, tensile_strength: 70000}, expect: incomplete}

  rebar.weight:
    - {given: {size: "#8", weight: 2.52}, expect: pass, limit: 0.94 * 2.670}
    - {given: {size: "#8", weight: 2.50}, expect: fail}
    - {units: si, given: {size: T20, weight: 2.3}, expect: fail, limit: 0.94 * 0.00785 * pi * 20^2 / 4}
    - {given: {spec: A82, weight: 0.1}, expect: not_applicable}

typical:
  us:
    rebar: {spec: A706, grade: 60, size: "#8"}
  si:
    rebar: {spec: A706, grade: 420, size: T16}

examples:
  rebar.elongation:
    - {given: {spec: A615, grade: 40, size: "#3", elongation: 11}, expect: pass, ratio: 1}
    - {given: {spec: A615, grade: 40, size: "#4", elongation: 12}, expect: pass, ratio: 1}
    - {given: {spec: A615, grade: 60, size: "#6", elongation: 9}, expect: pass, ratio: 1}
    - {given: {spec: A615, grade: 60, size: "#7", elongation: 8}, expect: pass, ratio: 1}
    - {given: {spec: A615, grade: 60, size: "#8", elongation: 8}, expect: pass, ratio: 1}
    - {given: {spec: A615, grade: 60, size: "#9", elongation: 7}, expect: pass, ratio: 1}
    - {given: {spec: A615, grade: 75, size: "#8", elongation: 7}, expect: pass, ratio: 1}
    - {given: {spec: A615, grade: 75, size: "#9", elongation: 6}, expect: pass, ratio: 1}
    - {given: {spec: A615, grade: 80, size: "#8", elongation: 7}, expect: pass, ratio: 1}
    - {given: {spec: A615, grade: 80, size: "#9", elongation: 6}, expect: pass, ratio: 1}
    - {given: {spec: A615, grade: 100, size: "#8", elongation: 7}, expect: pass, ratio: 1}
    - {given: {spec: A615, grade: 100, size: "#9", elongation: 6}, expect: pass, ratio: 1}
    - {given: {spec: A706, grade: 60, size: "#6", elongation: 14}, expect: pass, ratio: 1}
    - {given: {spec: A706, grade: 60, size: "#7", elongation: 12}, expect: pass, ratio: 1}
    - {given: {spec: A706, grade: 60, size: "#11", elongation: 12}, expect: pass, ratio: 1}
    - {given: {spec: A706, grade: 60, size: "#14", elongation: 10}, expect: pass, ratio: 1}
    - {given: {spec: A706, grade: 80, size: "#11", elongation: 12}, expect: pass, ratio: 1}
    - {given: {spec: A706, grade: 80, size: "#14", elongation: 10}, expect: pass, ratio: 1}
    - {given: {spec: A706, grade: 100, size: "#8", elongation: 10}, expect: pass, ratio: 1}
    - {given: {spec: A955, grade: 60, size: "#5", elongation: 20}, expect: pass, ratio: 1}
    - {given: {spec: A955, grade: 75, size: "#5", elongation: 20}, expect: pass, ratio: 1}
    - {given: {spec: A955, grade: 80, size: "#5", elongation: 20}, expect: pass, ratio: 1}
    - {given: {spec: A1035, grade: 100, size: "#11", elongation: 7}, expect: pass, ratio: 1}
    - {given: {spec: A1035, grade: 100, size: "#14", elongation: 6}, expect: pass, ratio: 1}
    - {given: {spec: A1035, grade: 120, size: "#8", elongation: 7}, expect: pass, ratio: 1}
    - {given: {spec: A615/A706, elongation: 11}, expect: fail, limit: 12}
    - {given: {spec: A996, elongation: 11}, expect: incomplete}
    - {given: {spec: A1064, elongation: 4}, expect: not_applicable}
    - {units: si, given: {elongation: 13}, expect: fail, limit: 14}
    - {units: si, given: {size: T25, elongation: 13}, expect: pass, limit: 12}

  rebar.uniform_elongation:
    - {given: {size: "#10", uniform_elongation: 8}, expect: fail, limit: 9}
    - {given: {size: "#11", uniform_elongation: 8}, expect: pass, limit: 6}
    - {given: {grade: 80, size: "#10", uniform_elongation: 8}, expect: pass, limit: 7}
    - {given: {grade: 80, size: "#11", uniform_elongation: 8}, expect: pass, limit: 6}
    - {units: si, given: {grade: 690, uniform_elongation: 5}, expect: fail, limit: 6}
    - {given: {spec: A615, uniform_elongation: 5}, expect: not_applicable}

  rebar.bend:
    - {given: {bend_test: OK}, expect: pass}
    - {given: {bend_test: null}, expect: incomplete}
    - {units: si, given: {bend_test: cracked}, expect: fail}

  rebar.carbon_equivalent:
    - {given: {carbon_equivalent: 0.55}, expect: pass, limit: 0.55}
    - {units: si, given: {carbon_equivalent: 0.56}, expect: fail}
    - {given: {carbon: 0.28, manganese: 1.2}, expect: pass, value: 0.28 + 1.2 / 6}
    - {given: {carbon: 0.28, manganese: 1.2, carbon_equivalent: 0.51}, expect: pass, value: 0.51}
    - given: {carbon: 0.3, manganese: 1.44, copper: 0.4, nickel: 0.2, chromium: 0.3, molybdenum: 0.5, vanadium: 0.1,
              carbon_equivalent: 0.5}
      note: The analysis gives more than the certificate states.
      expect: fail
      value: 0.3 + 0.24 + 0.01 + 0.01 + 0.03 - 0.01 - 0.01
      values: {worked_equivalent: 0.57}
    - {given: {spec: A615, carbon_equivalent: 0.7}, expect: not_applicable}

  rebar.chemistry:
    - {given: {spec: A615, carbon: 0.45, phosphorus: 0.06}, expect: pass, limit: 0.06}
    - {given: {phosphorus: 0.04}, expect: fail, limit: 0.035}
    - {given: {carbon: 0.31, manganese: 1}, expect: fail, limit: 0.30}
    - {given: {carbon: 0.2, manganese: 1.6}, expect: fail, limit: 1.50}
    - {units: si, given: {phosphorus: 0.01, sulfur: 0.05}, expect: fail, limit: 0.045}
    - {units: si, given: {phosphorus: 0.01, silicon: 0.5}, expect: pass, limit: 0.50}
    - {given: {spec: A1035, phosphorus: 0.1}, expect: not_applicable}

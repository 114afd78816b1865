typical:
  si:
    anchorage: {kind: straight, bar: T20, length: 800, fck: 30, fyk: 500, cover: 30, spacing: 150, top_bar: "no"}

examples:
  # fbd = 2.25 × 1.3517 = 3.0413, so lb,rqd = 714.8.
  anchorage.development:
    - {expect: pass, limit: 0.925 * 714.8}
    - {given: {top_bar: "yes"}, expect: fail, limit: 0.925 * 714.8 / 0.7}
    - {without: [top_bar], in_full: true, expect: incomplete}
    - {given: {kind: compression}, expect: pass, limit: 714.8}
    - {given: {kind: dowel}, expect: pass, limit: 714.8}
    - {given: {cover: 100, spacing: 300}, expect: pass, limit: 0.7 * 714.8}
    - {given: {spacing: 70}, expect: pass, values: {cd: 25}}
    - {given: {side_cover: 15}, expect: pass, limit: 714.8}
    - {given: {bar: T40}, expect: fail, limit: 2 * 714.8 / 0.92}
    - {given: {bar: T32}, expect: fail, limit: 1.6 * 714.8}
    - {given: {fck: 80}, expect: pass, values: {fbd: 2.25 * 0.7 * 2.12 * ln(7.8) / 1.5}}
    - {given: {stress_share: 20}, expect: pass, limit: 200}
    - {given: {stress_share: 20, bar: T8}, expect: pass, limit: 100}
    - {given: {bundle: 2}, expect: incomplete}
    - {given: {epoxy: "yes"}, expect: incomplete}
    - {given: {bar: T34}, expect: fail, limit: 1.7 * 714.8 / 0.98}
  anchorage.hook:
    - {given: {kind: hook, side_cover: 60}, expect: pass, limit: 714.8}
    - {given: {kind: hook, side_cover: 70}, expect: pass, limit: 0.7 * (1 - 0.15 * 5 / 20) * 714.8}
    - {given: {kind: hook, length: 500}, expect: fail}
  anchorage.lap:
    - {given: {kind: lap}, expect: fail, limit: 1.5 * 0.925 * 714.8}
    - {given: {kind: lap}, in_full: true, expect: incomplete}
    - {given: {kind: lap, lapped: 33}, expect: pass, limit: sqrt(33 / 25) * 0.925 * 714.8}
    - {given: {kind: lap, lapped: 20}, expect: pass, limit: 0.925 * 714.8}
    - {note: α6 holds in compression too., given: {kind: compression_lap}, expect: fail, limit: 1.5 * 714.8}
    - {given: {kind: lap, stress_share: 20}, expect: pass, limit: 300}
    - {given: {kind: lap, stress_share: 20, bar: T10}, expect: pass, limit: 200}
    - {given: {kind: lap}, expect: fail, values: {lapped_share: 100}}

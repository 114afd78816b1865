# A mix's proportions, from its own columns or else from its batch weights. A code supplies nothing.
table: mixes

parameters:
  w_cm_rounding: 0.015
  share_rounding: 1.5 %

quantities:
  added_weight: >-
    (if given(fly_ash_content) then fly_ash_content else 0) + (if given(slag_content) then slag_content else 0)
    + (if given(silica_fume_content) then silica_fume_content else 0)
  # The share of the additions that have no weight of their own.
  unweighed_share: >-
    (if given(fly_ash) and not given(fly_ash_content) then cell(fly_ash) else 0)
    + (if given(slag) and not given(slag_content) then cell(slag) else 0)
    + (if given(silica_fume) and not given(silica_fume_content) then cell(silica_fume) else 0)
  binder_weight: >-
    if given(cement_content) then cement_content else (needed(portland_content) + added_weight) / (1 - unweighed_share)
  batch_w_cm: water_content / binder_weight
  w_cm:
    symbol: w/cm
    title: Water-cementitious ratio
    formula: if given(w_cm) or not known(batch_w_cm) then cell(w_cm) else batch_w_cm
  fly_ash:
    title: Fly ash or pozzolan
    measure: percent
    formula: if given(fly_ash_content) and not given(fly_ash) then fly_ash_content / binder_weight else cell(fly_ash)
  slag:
    title: Slag cement
    measure: percent
    formula: if given(slag_content) and not given(slag) then slag_content / binder_weight else cell(slag)
  silica_fume:
    title: Silica fume
    measure: percent
    formula: if given(silica_fume_content) and not given(silica_fume) then silica_fume_content / binder_weight else cell(silica_fume)
  added_share: unweighed_share + (if added_weight > 0 then added_weight / binder_weight else 0)

said_twice:
  batch_w_cm: {table: mixes, column: w_cm, also: batch_w_cm, within: w_cm_rounding, safe_when: cell(w_cm) > batch_w_cm}
  batch_fly_ash: {table: mixes, column: fly_ash, also: fly_ash_content / binder_weight, within: share_rounding}
  batch_slag: {table: mixes, column: slag, also: slag_content / binder_weight, within: share_rounding}
  batch_silica_fume: {table: mixes, column: silica_fume, also: silica_fume_content / binder_weight, within: share_rounding}
  light_mix: {table: mixes, column: lightweight, also: density < normal_weight_least, when: lightweight and given(density)}

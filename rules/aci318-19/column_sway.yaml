# Magnification for sway. The end moments that it gives then go through column_strength.yaml.
table: columns

parameters:
  sway_slender_from: {value: 22, reference: §6.2.5.1}
  nonsway_index_most: {value: 0.05, reference: §6.6.4.3}
  sway_magnifier_by_index_most: {value: 1.5, reference: §6.6.4.6.2}
  # Not from the code: a column in a sway frame never has the k of 1 that a braced one is given.
  sway_k_unstated: 2

scopes:
  braced:
    require: has_storey_sums or given(stability_index) or not any(sway_slender over direction)
    reason: >-
      the column sways, and its height and k do not show it to be short; give its storey's stability_index,
      or second-order moments marked second_order

quantities:
  has_storey_sums: given(storey_Pu) or given(storey_Pc)
  sways: >-
    not second_order
    and (if given(stability_index) then stability_index > nonsway_index_most
         else has_storey_sums or sway or (given(k) and k > 1))
  k_sway:
    formula: if given(k) then max(k, 1) else sway_k_unstated
    assumed_when: sways and not given(k)
    assumption: "no k: that of a column which sways is taken as 2"
  sway_slenderness:
    symbol: kℓ/r
    title: Slenderness in sway
    reference: §6.2.5.1
    formula: k_sway * height / sqrt(Ig / Ag)
  sway_slender: {quiet: true, formula: sways and (not given(height) or sway_slenderness > sway_slender_from)}
  storey_stable: {quiet: true, formula: needed(storey_Pu) < stiffness_reduction * needed(storey_Pc)}
  by_sums: if storey_stable then 1 / (1 - storey_Pu / (stiffness_reduction * storey_Pc)) else unknown("the storey buckles")
  by_index: 1 / (1 - stability_index)
  index_serves: {quiet: true, formula: given(stability_index) and by_index <= sway_magnifier_by_index_most}
  delta_s:
    symbol: δ_{s}
    title: Moment magnifier for sway
    reference: §6.6.4.6.2
    formula: >-
      if has_storey_sums then (if index_serves then max(by_sums, by_index) else by_sums)
      else if index_serves then by_index
      else unknown("the stability index is too high to give the magnifier; give storey_Pu and storey_Pc")
  M_sway:
    symbol: M_{s}
    title: Moment from sway
    formula: if direction == "h" then abs(either(Mux_sway, M2)) else abs(either(Muy_sway, M2))
  M2_swayed:
    symbol: M_{2}
    title: End moment, with its sway part magnified
    reference: §6.6.4.6.1
    formula: M2 + (delta_s - 1) * M_sway
  M2_design: if sway_slender then M2_swayed else M2
  # A moment below the least moment is measured against that.
  second_order_ratio:
    symbol: M_{c}/M_{u}
    title: Second-order moment over first-order
    formula: >-
      if Pu > 0 then (if magnified then magnifier else 1) * max(M2_swayed, M2_min) / max(M2, M2_min)
      else if M2 > 0 then M2_swayed / M2 else 1

guesses:
  Mux_sway: &all_from_sway
    table: columns
    values: 0 kip*ft
    taken_as: all of their moment comes from sway
  Muy_sway: *all_from_sway

not_checked:
  sway: {table: columns, title: The magnified moments that a sway frame's beams take, reference: §6.6.4.6.3}

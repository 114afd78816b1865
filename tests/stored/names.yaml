# The names that users' rule files can use, as released. Add to these; never take one out.
# The later codes have all the names of the first, and those that they list.
aci318-19:
  parameters: >-
    A615_tensile_per_yield A706_tensile_per_yield Al_min_root Al_min_stress As_min_flange_per_web
    As_min_fy_most As_min_root As_min_stress As_min_waiver Av_min_root Av_min_stress Cm_base Cm_slope
    EI_concrete_alone EI_concrete_with_steel Ec_density_factor Ec_density_most Ec_factor Es Ktr_factor
    Ktr_least Ktr_needed_below Ktr_needed_from age_window air_relief air_relief_from air_tolerance alpha_squat
    alpha_tall area_a_test ash_and_fume_most axial_cap_spiral axial_cap_tied axial_fy_most balcony_factor
    balcony_most baseline_tests basement_wall_least beam_axial_share bearing_factor bearing_gain_most
    bearing_span_per_thickness bearing_spread beta1_drop beta1_from beta1_least beta1_most beta1_step
    beta1_until biaxial_shear_from biaxial_shear_most block_factor c3a_for_S1 c3a_for_S2 class_B
    coefficient_live_per_dead coefficient_span_ratio column_gap_least column_gap_per_bar column_rho_least
    column_rho_most column_ties_from confinement_most core_least_share core_mean_share cores_least corner_bars
    correction_strength_most correction_until cover_earth cover_interior cover_interior_slab
    cover_weather_large cover_weather_small crack_per_cover crack_spacing crack_spacing_most crack_stress
    cracking_share creep_factor creep_per_steel deep_span_per_depth density_tolerance depth_fy_base
    depth_fy_scale depth_light_base depth_light_least depth_light_slope depth_light_until discharge_most
    dowel_ratio drift_deviations drift_tests drop_panel_least early_age early_pairs_least eccentricity_base
    eccentricity_per_depth edge_flange_per_thickness end_span_built_in end_span_free epoxy_cover_bars
    epoxy_gap_bars eps_cu fc_least fcr_average_z fcr_high_margin fcr_high_share fcr_individual_z fcr_low_below
    fcr_low_margin fcr_middle_margin field_margin field_share first_support first_support_of_two_spans
    first_support_shear flange_per_thickness flexible_beams fly_ash_most footing_depth_least
    forecast_deviations form_per_aggregate free_bar_gap free_edge_increase full_record fy_most fy_shear_most
    gap_least gap_per_aggregate heavy_above heavy_least hook_apart_bars hook_divisor hook_least
    hook_least_bars hook_side_cover hook_unit inner_span inner_support lambda_least lambda_per_density
    lambda_sand lap_as_tension_above lap_fy_from lap_high_offset lap_per_high_stress lap_per_stress
    lap_weak_below lap_weak_increase large_cylinder_from large_cylinders_least large_tie largest_small_bar
    largest_usual_bar layer_gap_least ld_factor ld_least ldc_factor ldc_least ldc_per_stress
    length_per_horizontal_spacing length_per_vertical_spacing low_test_margin low_test_share magnifier_most
    margin_until near_age_share nonbearing_span_per_thickness one_curtain_until one_floor_least
    other_age_tolerance panel_divisor panel_fy_base panel_fy_scale panel_per_shape panel_per_stiffness
    panel_shape_most phi_bearing phi_shear phi_spiral phi_tension phi_tied pi pitch_least pitch_most
    plate_least pooled_each_least pooled_least psi_c_base psi_c_scale psi_confined psi_epoxy psi_epoxy_close
    psi_near_edge psi_small psi_small_until psi_top psi_top_epoxy_most psi_unconfined punching_most
    punching_perimeter punching_shape punching_steel_factor punching_steel_from record_least reduce_live_load
    reduction_base reduction_from reduction_length revised_A615 root_fc_most round_effective_depth
    rupture_root service_stress_share several_floors_least shallow_depth shallow_flanged_depth
    shallow_per_flange shallow_per_web shrinkage_ratio shrinkage_spacing_per_depth sieve_slack
    silica_fume_most size_effect_depth skin_from_depth slab_per_aggregate slab_spacing_most
    slab_spacing_per_depth slag_most slender_base slender_most slender_slope small_cylinder_from
    small_cylinders_least small_tie small_tie_until span_per_edge_flange span_per_flange spiral_bar_least
    spiral_bars_least spiral_factor spiral_fy_most stiff_beams stiff_beams_least stiffness_reduction
    stirrup_spacing_halved stirrup_spacing_most stirrups_from strip supplementary_most temperature_cold
    temperature_most tests_a_mix tests_averaged tie_spacing_per_bar tie_spacing_per_tie tied_bars_least
    torsion_bar_least torsion_bar_per_spacing torsion_cracking torsion_flow_share
    torsion_perimeter_per_spacing torsion_spacing_most torsion_stress_divisor torsion_threshold
    transfer_factor transition_strain two_way_spacing_per_depth unit_density unlisted_stirrup untied_rho_most
    usual_air_most usual_cement_least usual_cement_most usual_early_share usual_early_spread usual_w_cm_most
    vc_axial_divisor vc_axial_most vc_most vc_simple vc_with_rho volume_a_test vs_halving vs_most
    wall_axial_factor wall_horizontal_light wall_horizontal_other wall_kern wall_least wall_light_fy
    wall_shear_most wall_shear_rho wall_slender_factor wall_spacing_most wall_spacing_per_thickness wall_squat
    wall_steel_from wall_tall wall_tension_stress wall_vertical_light wall_vertical_other wall_vertical_shape
    wall_vertical_slope weight_least
  lookups: >-
    A706_yield_most age_tolerance alpha_s bar_tensile bar_yield beam_span_per_depth bundle_factor class_air
    class_chloride class_strength class_w_cm companion_range grade_factor least_live_load length_correction
    plate_thickness range_per_deviation rating_by_deviation rating_by_variation rating_within_test
    record_factor slab_span_per_depth slump_shortfall slump_tolerance span_per_deflection wire_strength
  scopes: >-
    astm_cement braced few_enough_bars full_contact has_test nonprestressed not_deep not_special_seismic
    one_bar_size one_specified_strength pressed_down round_if_spiral single_bar two_way_panel usual_cylinders
    within_middle_third
  quantities of anchorage: >-
    Ktr bundled cb confinement db db_bundle fy_bond lambda lambda_bond ld ld_bare ldc ldh ldh_bare lsc
    lsc_bare lsc_grade lst needs_Ktr psi_c psi_e psi_e_hook psi_g psi_o psi_r psi_s psi_t usual_bar
  quantities of any table: >-
    Av_s_min Ec Nu Vc Vs Vs_required beta1 called_lightweight dagg eps_least eps_tc eps_ty fy_used fyt_used
    has_least_stirrups high_shear lambda_by_aggregate lambda_of_concrete lambda_s main_cover_least
    outer_cover_least phi phi_Vn phi_low rho_w root_fc_capped root_fc_shear s_most s_most_halved
    sheltered_cover sheltered_slab_cover vc vc_concrete vc_most_stress web
  quantities of beams: >-
    A_far A_layer A_of_layer Acp Ag Al Al_half Al_half_required Al_min Al_provided Aoh As As_bending As_min
    As_min_width As_required As_spare Ast At_s Av_s C_flange C_layer C_web Icr Ie Ig M_face Ma Mcr Mn Pn Po
    T_acting T_layer Tth_plain V_acting a axial_cap b_flange bar_cover bare_floor_governs bars block_width c
    called_out carries_floor centroid centroid_from_top clear_spacing coefficients_apply combined_stress
    compression_width cracked_in_web cracked_width d d_of_steel db deep deflection deflection_checked
    deflection_most deflection_passes deflection_ratio deflection_wanted delta delta_attached delta_live depth
    depth_for_grade determinate_flange_in_tension ds ds_known dt end_shear eps_t face_spacing far_area
    far_compressed far_depth far_moment flange_compressed flanged floor_loaded floors_carried fr fragile
    from_loads fs fs_elastic fs_far fs_far_elastic fs_service fy_torsion gap governs_deflection h_min
    half_live_barred has_hogging_column has_loads has_moment_column has_moments has_stirrups hf hogging
    hogging_cell hoop_depth hoop_width in_middle in_tension in_web influence_area is_light kd lacks_middle
    lambda lambda_delta layered layers leg_spacing leg_steel leg_steel_required live_carried live_share
    load_shear main_bar main_cover moment_cell moment_stated n n_compression no_steel_listed outer_bar
    overhang_area overhangs_by_span overhangs_by_thickness pcp ph phi_Mn phi_Pn_max phi_Pnt phi_Tth
    reduced_share rho rho_max rho_min root_fc_shear s s_crack sagging shallow shear_cell shear_stated
    side_area side_count side_gap side_room side_spacing sign_in_doubt span_divisor span_moment span_per_depth
    stem_weight stirrup_legs stirrup_threshold support_divisor support_moment torsion_bar transformed_area
    transformed_moment twisted usual_stirrup_threshold usual_tension_face wD wL w_continuous w_service w_stage
    within_flange wu y_layer z_far z_layer
  quantities of columns: >-
    A_block Ag As Ast Av_s C_block Cm EI Ig Ise M2 M2_min M_bottom M_design M_end M_given M_resultant M_top Mc
    Mnx Mny Mx_design My_design PD PL P_loads P_service Pc Pn Po Pu V_acting a along along_b along_h angle
    axial_cap bar_A bar_angle bar_depth bar_each bar_force bar_stress bar_total bar_x bar_y bent c
    carries_floor clear_spacing core_depth core_width d ds dt end_governs end_ratio ends_given eps_t
    floor_loaded half_live_barred has_ties influence_area inset is_round is_spiral lambda least_moment_acts
    legs_across legs_listed legs_needed legs_stated live_carried live_share magnified magnifier main_bar
    main_cover needs_shear_steel outer_bar own_weight phi_Mn phi_Pn phi_Pn_max phi_Pnt phi_low reduced_share
    rho rho_s rho_s_least s section_depth section_width shear_both_ways shear_ratio sheared side slender
    slender_from slenderness spiral_core stable stem_load tie_diameter tie_gap tie_legs trials web x_block
    y_block
  quantities of cylinders: >-
    age_broken age_slack averaged broken corrected counts f field_counts has_results is_core is_early is_spare
    last_seen load_stress near_age off_age on_age own_result specified standard
  quantities of floors: >-
    assembly dead factored heavy live_least live_used never_reduced self_weight service tabulated_live
  quantities of footings: >-
    Ag As As_band As_min As_required As_shared Av_s Av_s_min Jc M_face M_factored M_service M_transfer Nu
    V_acting V_punching Vs a b band_share bars bars_cover base_area bearing_gain bo c_inner column_shape
    column_side concrete_bearing crossings d d_from_cover d_mean dowel_area dowel_strength eps_t gamma_v
    lambda lambda_s lever load loaded_area main_bar overburden overhang phi_Bn_column phi_Bn_footing phi_Mn
    plan position q_even q_mean q_peak q_slope q_tilt reach rho_shrinkage s s_even s_outside_band service_load
    service_moment_given shear_length sheltered_cover spans under_wall v_direct v_inner v_outer vc_punching vu
  quantities of mix_pours: >-
    last_day mix_tests mix_tests_least
  quantities of mix_records: >-
    baseline baseline_deviation chance_low_average chance_low_test control deviation early_share early_spread
    fc fcr fcr_from_record has_pairs has_tests k least_test mean_test n_record own_record s_record test_count
    testing variation within_deviation within_variation
  quantities of mixes: >-
    air_relieved air_target cement_suits corrosion exposure_class_of fcr fcr_from_record freezing has_pozzolan
    k least_test limited lists_pozzolan moderate_cement n_record ordinary_cement pooled
    resists_moderate_sulfate resists_sulfate s_record severe_cement severe_sulfate sulfate watertight
  quantities of pour_days: >-
    day_area day_batches day_tests day_tests_least day_volume
  quantities of punching: >-
    Jc M_transfer V_punching bo c_inner column_shape column_side crossings d_mean gamma_v lambda reach
    top_steel v_direct v_inner v_outer vc_punching vu
  quantities of rebar: >-
    is_A615 is_bar ratio_limited revised strength_ratio
  quantities of slabs: >-
    A_far A_layer Ag As As_min_width As_width Av_s Av_s_min C_flange C_layer C_web Icr Ie Ig M_face Ma Mcr Mn
    Mu_width Pn Pu T_layer V_acting Vs Vu_width a b b_flange bar_cover bare_floor_governs bars c centroid
    centroid_from_top coefficients_apply compression_width cracked_in_web cracked_width d deflection
    deflection_checked deflection_most deflection_passes deflection_ratio deflection_wanted delta
    delta_attached delta_live depth depth_for_grade dt end_shear eps_t far_area far_compressed far_depth
    far_moment flange_compressed flanged floor_loaded fr fragile from_loads fs fs_elastic fs_far
    fs_far_elastic fs_service governs_deflection h_min has_hogging_column has_loads has_moment_column
    has_moments hf hogging hogging_cell in_middle in_tension in_web is_light kd lacks_middle lambda
    lambda_delta load_shear main_bar moment_cell moment_stated n n_compression overhang_area phi_Mn
    rho_shrinkage s s_crack sagging shear_cell shear_stated sheltered_cover sign_in_doubt span_divisor
    span_moment span_per_depth support_divisor support_moment temp_steel transformed_area transformed_moment
    usual_tension_face wD wL w_continuous w_service w_stage within_flange wu y_layer z_far z_layer
  quantities of tests: >-
    air answers average_of_three awaiting cast_date core_count core_least core_mean cusum days_overdue density
    design_age discharge_time drift_limit drifting due_date early fc fc_before field_mean forecast
    forecast_spread has_average has_companions has_cores has_greatest_slump in_baseline in_low_average
    in_sequence is_average is_sample least_test location low_average low_test missed_age next_low no_test
    paired range_limit range_share recent_mean response short_in_window short_of_cylinders slump slump_least
    slump_most smallest_diameter specimens specimens_least temperature test test_number test_range tested
    watched
  quantities of two_way_slabs: >-
    As_min_width As_width bars beam_panel_span free_edge h_min long_span main_bar panel_shape plate_kind
    reinforced rho_shrinkage s sheltered_cover
  quantities of walls: >-
    A_block Ag Ast C_block M_resultant Mnx Mny Mx_design My_design Nu Pn Pn_simple Po V_acting Vc a alpha_c
    angle axial_cap bar_A bar_depth bar_force bar_run bar_stress bar_x bar_y bent c curtain_count dt eps_t
    is_round lambda least_thickness main_bar needs_shear_steel phi_Mn phi_Pn phi_Pn_max phi_Pnt phi_Vn rho_l
    rho_l_for_shear rho_t rho_t_required section_depth section_width sh shape shear_area sheltered_cover
    station_area stations sv tension_share thickness_divisor wall_span x_block y_block
  quantities of whole_log: >-
    latest_date
  columns of beams: >-
    As As_top KLL Mu Mu_neg Pu Tu Vu adjacent_span agg attached b bf bottom_bars concrete_type cover d d_prime
    dt end_restrained exposure fc flange_sides floor_type fy fyt h hf id lambda layer_gap legs level mix
    prestressed side_bars span spans special_seismic stirrups support sustained_share top_bars tributary_width
    w_dead w_live wc zone
  columns of forces: >-
    M Mu Mu_neg Mux Muy Mx My P Pu T Tu V Vu Vux Vuy Vx Vy case case_type element id level member station step
    step_number zone
  columns of floors: >-
    balcony h id joist_depth joist_spacing joist_width live occupancy sdl unit_weight
  columns of combinations: >-
    case factor formula name type
  columns of required_combinations: >-
    closest factor id listed load opposes other_way required_factor
  columns of model_members: >-
    b fc h id length level member section
  columns of model_sections: >-
    b bar_area bar_material bar_size bars_b bars_h corner_area corner_size cover designed diameter h material
    section shape tie_area tie_material tie_size tie_spacing
  columns of model_materials: >-
    fc fy lightweight material
  columns of model_patterns: >-
    case type
  columns of slabs: >-
    Mu Mu_neg Vu adjacent_span agg attached bottom_bars concrete_type cover end_restrained exposure fc
    floor_type fy h id lambda level mix prestressed span spans special_seismic support sustained_share
    temp_bars top_bars wc zone
  columns of two_way_slabs: >-
    agg alpha_fm bottom_bars concrete_type cover drop_panels edge_beam exposure fc fy h id lambda level mix
    panel prestressed short_span span special_seismic top_bars wc
  columns of columns: >-
    KLL Mux Mux_bottom Mux_top Muy Muy_bottom Muy_top Pu Vux Vuy agg b bars bars_b bars_h beam_depth
    beam_length beam_width beta_dns concrete_type cover diameter exposure fc floor_type floors_carried fy fyt
    h height id k lambda legs legs_b legs_h level mix prestressed second_order special_seismic sway tie_type
    ties tributary_area wc
  columns of punching: >-
    Mu1 Mu2 Vu c1 c2 concrete_type d diameter fc fy id lambda level position prestressed special_seismic
    top_bars wc
  columns of walls: >-
    Mu Mu_out Pu Vu agg concrete_type cover curtains exposure fc fy fyt height horizontal_bars id k lambda
    length level mix prestressed role special_seismic thickness total_height unsupported_length vertical_bars
    wc
  columns of footings: >-
    M1 M2 Mu1 Mu2 P Pu agg band_bars base_depth bottom_bars c1 c2 concrete_type cover cross_bars d dowels
    exposure fc fc_column fy h id lambda length level mix prestressed q_allowable soil_weight special_seismic
    unit_weight w wall wc width wu
  columns of anchorage: >-
    bar bars_spliced bundle concrete_type confined cover epoxy fc fy id in_core in_frame kind lambda lap_class
    legs length level prestressed side_cover spacing special_seismic tail_cover ties top_bar wc
  columns of cylinders: >-
    age air cast_date curing density design_age diameter discharge_time fc investigates length load location
    mix sample shape slump specimen strength temperature test_date test_strength
  columns of tests: >-
    mix sample
  columns of mix_records: >-
    mix
  columns of whole_log: >-
    id
  columns of mixes: >-
    agg air c3a cement_content cement_type chloride density discharge_time exposure_class fc fly_ash
    lightweight max_slump mix record_s record_tests second_record_s second_record_tests silica_fume slag slump
    w_cm
  columns of placements: >-
    area batches date location mix volume
  columns of pour_days: >-
    date mix
  columns of mix_pours: >-
    mix
  columns of rebar: >-
    edition grade id size spec tensile_strength weight yield_strength
  columns of named: >-
    id level
  columns of materials: >-
    concrete_type fc fy id lambda level prestressed special_seismic wc
  columns of member: >-
    agg concrete_type cover exposure fc fy id lambda level mix prestressed special_seismic wc
  columns of loaded: >-
    floor_type id
  columns of spanning: >-
    adjacent_span attached end_restrained floor_type id span spans support sustained_share
aci318-14:
  parameters: >-
    hook_factor hook_tail_cover least_strain psi_hook_cover psi_hook_ties shrinkage_fy shrinkage_least
    shrinkage_low_grade stirrups_from_share tension_controlled_strain vc_compression_stress vc_tension_factor
    wall_depth_share
  quantities of mixes: >-
    cement_share chloride
wsd:
  parameters: >-
    concrete_share creep_multiple high_grade_from n_least service_stirrups_from service_vc service_vs_halving
    service_vs_most steel_high_grade steel_low_grade steel_share_most
  scopes: >-
    allowable_below_strength beams_only deep_enough no_axial_force no_torsion
  quantities of beams: >-
    As_balanced M_allowed M_concrete M_steel d_balanced fc_acting fc_allowed fs_acting fs_allowed
    fs_compression fv_allowed fv_by_grade governing_material j k k_balanced rho_balanced rho_compression_face
    rho_rectangular steel_arm v_acting v_allowed v_concrete x_balanced
  columns of beams: >-
    M M_neg V fc_allowable fs_allowable n

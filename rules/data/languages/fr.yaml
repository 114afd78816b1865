# en.yaml says what each key holds.
name: French

tables:
  beams: [poutres, poutre, tableau des poutres]
  columns: [poteaux, poteau, colonnes, tableau des poteaux]
  slabs: [dalles, dalle]
  walls: [voiles, murs]
  footings: [semelles, semelle, fondations]
  punching: [poinçonnement]
  anchorage: [ancrages, recouvrements]
  cylinders: [éprouvettes, cylindres, essais, écrasements]
  mixes: [formules, formulations, mélanges]
  placements: [coulages, bétonnages]
  forces: [efforts, sollicitations]
  combinations: [combinaisons]

columns:
  id: [repère, nom, élément, désignation]
  level: [niveau, étage]
  fc: [fc28 spécifiée, fck, fc28, béton, classe de béton, résistance spécifiée, résistance caractéristique]
  fy: [fe, fyk, limite élastique, limite d'élasticité]
  cover: [enrobage]
  exposure: [exposition]
  agg: [Dmax, granulat]
  mix: [formule, formulation, mélange]
  prestressed: [précontraint, précontrainte]
  span: [portée, portée libre]
  support: [type d'appui, appuis]
  size: [dimensions]
  diameter: [diamètre]
  bottom_bars: [inf, aciers inférieurs, armatures inférieures, armature inférieure, lit inférieur, nappe inférieure,
                aciers inf, armatures inf]
  top_bars: [sup, aciers supérieurs, armatures supérieures, armature supérieure, lit supérieur, nappe supérieure,
             aciers sup, armatures sup, chapeaux]
  legs: [brins, nombre de brins]
  d: [hauteur utile]
  Mu: [moment ultime, moment ELU, moment pondéré]
  Mu_neg: [moment négatif, moment sur appui]
  Vu: [effort tranchant ultime, effort tranchant ELU, cisaillement pondéré]
  Pu: [effort normal ultime, effort normal ELU]
  case: [cas, cas de charge, combinaison]
  slump: [affaissement]
  air: [teneur en air, air occlus]
  w_cm: [e/c, rapport e/c]

columns_of:
  beams:
    id: [poutre]
    b: [largeur]
    h: [hauteur]
    bf: [largeur de table]
    hf: [épaisseur de table, épaisseur de dalle]
    stirrups: [cadres, cadre, étriers, armatures transversales]
    side_bars: [armatures de peau, aciers de peau]
    Mu: [moment positif, moment en travée]
    Vu: [effort tranchant, tranchant]
  columns:
    id: [poteau, colonne]
    b: [largeur]
    h: [profondeur]
    height: [hauteur libre]
    bars: [armatures, aciers, armatures longitudinales, aciers longitudinaux, ferraillage]
    ties: [cadres, cadre, étriers, ligatures, spirale, armatures transversales]
    Pu: [effort normal]
  slabs:
    id: [dalle]
    h: [épaisseur]
    temp_bars: [aciers de répartition, armatures de répartition]
  two_way_slabs:
    id: [dalle, panneau]
    h: [épaisseur]
    span: [grande portée]
    short_span: [petite portée]
  walls:
    id: [voile, mur]
    length: [longueur]
    thickness: [épaisseur]
    height: [hauteur, hauteur libre]
    total_height: [hauteur totale]
    vertical_bars: [aciers verticaux, armatures verticales]
    horizontal_bars: [aciers horizontaux, armatures horizontales]
  footings:
    id: [semelle]
    length: [longueur]
    width: [largeur]
    h: [hauteur, épaisseur]
    bottom_bars: [armatures, ferraillage]
    q_allowable: [contrainte admissible]
  cylinders:
    sample: [échantillon, prélèvement, n prélèvement, n échantillon]
    specimen: [éprouvette, cylindre, n éprouvette]
    cast_date: [date de coulage, date de confection, date de prélèvement, date de fabrication, date de bétonnage]
    test_date: [date d'essai, date de l'essai, date d'écrasement, date de rupture]
    cast_time: [heure de prélèvement, heure de coulage]
    test_time: [heure d'essai]
    age: [échéance, jours]
    length: [hauteur, longueur]
    strength: [résistance, résistance à la compression, contrainte de rupture, résultat, Rc]
    load: [charge, charge de rupture, force de rupture, charge maximale]
    test_strength: [moyenne, résistance moyenne]
    curing: [conservation, mode de conservation, mûrissement]
    shape: [forme, type d'éprouvette]
    location: [ouvrage, partie d'ouvrage, localisation, emplacement]
    density: [masse volumique]
  placements:
    date: [date de coulage]
    location: [ouvrage, partie d'ouvrage]

choices:
  zone: {left: [gauche, appui gauche, début], mid: [milieu, travée, mi-travée], right: [droite, droit, appui droit, fin]}
  support: {simple: [isostatique, appuis simples], cantilever: [console, porte-à-faux]}
  exposure: {interior: [intérieur], weather: [extérieur, exposé], earth: [contre terre, contre le sol]}
  concrete_type: {normalweight: [courant], all_lightweight: [léger]}
  tie_type: {tied: [cadres, étriers], spiral: [spirale, hélice]}
  curing: {standard: [laboratoire, normalisée, eau], field: [chantier], core: [carotte]}
  shape: {cylinder: [cylindre, cylindrique], cube: [cubique]}
  position: {interior: [intérieur], edge: [rive], corner: [angle]}

units: {jours: days, jour: days, j: days, po: in}
false_friends: [fck, fyk, fc28, fe, nom, inf, sup, Dmax, Rc, cas, charge, e/c, résistance, formule, formulation,
                désignation, exposition, conservation, emplacement, j, po]

headers:
  left: [gauche, début]
  mid: [milieu, travée]
  right: [droite, droit, fin]
  count: [nombre, nb]
  size: [diamètre]
  spacing: [espacement, esp]
  average: [moyenne, moy]
  specimen: [éprouvette, résultat]
  day: [jour, jours, j]
  linking: [de, du, des, la, le, les]

cells:
  awaited: [en attente]
  "yes": [oui, vrai]
  "no": [non, faux]
  none: [aucun, aucune, néant]
  blank: [s/o, sans objet]

months: [[janvier], [février], [mars], [avril], [mai], [juin], [juillet], [août], [septembre], [octobre],
         [novembre], [décembre]]
dates:
  weekdays: [lundi, mardi, mercredi, jeudi, vendredi, samedi, dimanche]
  linking: [le, er]

rows:
  summary: [total, totaux, somme, moyenne, écart type, écart-type, coefficient de variation, étendue]
  note: [nota, remarque, remarques, observation, observations]
  level: [niveau, étage, toiture, terrasse, rez-de-chaussée, rdc, sous-sol]

levels:
  storey: [niveau, niv, étage]
  ordinal_endings: [er, e, ème]
  base: [fondation, fondations]
  ground: [rdc]
  roof: [toiture]

callouts:
  none: [aucun, aucune, néant, sans cadres]
  diameter: [ha]
  at: [tous les]
  at_in_cm: [e=, e =, esp, esp., esp=, esp =, st=, st =]
  rest: [reste]
  legs: [brin, brins]
  each_face: [par face, chaque face]
  bundles: [paquet, paquets]
  linking: [de, en]
  top: [sup]
  bottom: [inf]
  decoration: [cadre, cadres, cad, filant, filants, filantes, barre, barres]

unread:
  outcomes: [conforme, conformité, taux de travail]
  harmless: [remarque, commentaire, axe, plan, feuille, indice, quantité, qté, coût, prix, coffrage, poids, masse,
             camion, bon de livraison, centrale, fournisseur, technicien, opérateur, visa, entreprise, projet,
             chantier, affaire, laboratoire, presse, heure, météo, type de rupture, bâtiment]
  engineering: [flexion, tranchant, cisaillement, effort, charge, traction, contrainte, résistance, pression,
                excentricité, flèche, portée, hauteur, largeur, longueur, épaisseur, enrobage, espacement, acier,
                armature, barre, cadre, jour]
  decisive: [tranchant, cisaillement, effort, poids propre]
  nothing: [non, aucun, aucune, néant]
  negations: [sans, pas de]

mentions:
  prestressed: [précontraint, précontrainte]
  lightweight: [béton léger]
  opening: [réservation, ouverture, trémie]
  cantilever: [porte à faux, en console]
  spiral: [spirale]
  retaining: [soutènement]
  masonry: [maçonnerie]
  pile: [pieu, pieux]
  field cured: [conservation sur chantier, conservée sur chantier]
  cored: [carotte, carottage]
  grout: [mortier, coulis]

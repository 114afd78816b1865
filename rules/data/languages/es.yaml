# en.yaml says what each key holds.
name: Spanish

tables:
  beams: [vigas, viga, trabes, cuadro de vigas, planilla de vigas]
  columns: [columnas, columna, pilares, cuadro de columnas]
  slabs: [losas, losa, cuadro de losas]
  walls: [muros, placas, cuadro de muros]
  footings: [zapatas, zapata, cimentaciones, cuadro de zapatas]
  punching: [punzonamiento]
  anchorage: [anclajes, empalmes, traslapes, traslapos]
  cylinders: [probetas, cilindros, ensayos, roturas]
  mixes: [mezclas, dosificaciones]
  placements: [vaciados, colados, hormigonados]
  forces: [fuerzas, solicitaciones, esfuerzos]
  combinations: [combinaciones]

columns:
  id: [marca, nombre, elemento, código, clave, etiqueta, identificación]
  level: [nivel, piso, planta, entrepiso]
  fc: [fck, concreto, hormigón, resistencia especificada, resistencia de diseño, f'c de diseño, f'c especificado]
  fy: [fyk, fluencia, esfuerzo de fluencia, grado del acero]
  cover: [recubrimiento, recubrimiento libre, rec, recub]
  exposure: [exposición]
  agg: [tamaño máximo del agregado, tamaño máximo nominal, TMA, TMN]
  mix: [mezcla, diseño de mezcla, dosificación, código de mezcla]
  prestressed: [presforzado, preesforzado, pretensado, postensado]
  concrete_type: [tipo de concreto, tipo de hormigón]
  span: [luz, claro, luz libre, claro libre]
  support: [tipo de apoyo, condición de apoyo, apoyos]
  zone: [zona, posición]
  size: [sección, dimensiones]
  diameter: [diámetro, diám]
  bottom_bars: [inferior, inf, acero inferior, refuerzo inferior, armadura inferior, barras inferiores,
                varillas inferiores, ref inf, acero inf, lecho inferior, acero positivo, refuerzo positivo]
  top_bars: [superior, sup, acero superior, refuerzo superior, armadura superior, barras superiores,
             varillas superiores, ref sup, acero sup, lecho superior, acero negativo, refuerzo negativo]
  legs: [ramas, número de ramas, n ramas]
  d: [peralte efectivo, peralte útil, canto útil, altura útil]
  Mu: [momento último, momento mayorado, momento de diseño]
  Mu_neg: [momento negativo, Mu negativo]
  Vu: [cortante último, cortante mayorado, cortante de diseño, corte último]
  Tu: [torsión última, momento torsor último]
  Pu: [carga axial última, carga última, axial último, carga axial mayorada]
  case: [caso, caso de carga, combinación]
  station: [estación]
  slump: [asentamiento, revenimiento]
  air: [aire, contenido de aire]
  design_age: [edad de diseño, edad especificada]
  w_cm: [a/c, relación a/c, relación agua cemento]

columns_of:
  beams:
    id: [viga, trabe]
    b: [ancho, base, ancho del alma]
    h: [peralte, altura, alto, canto, peralte total]
    bf: [ancho del ala, ancho del patín]
    hf: [espesor del ala, espesor del patín, espesor de losa]
    stirrups: [estribos, estribo, flejes, cercos, refuerzo transversal]
    side_bars: [refuerzo lateral, armadura de piel, acero de piel]
    Mu: [momento, momento positivo, Mu positivo]
    Vu: [cortante, corte]
  columns:
    id: [columna, pilar]
    b: [ancho, base]
    h: [peralte, canto]
    height: [altura libre, longitud libre, altura de entrepiso]
    bars: [armado, refuerzo, armadura, barras, varillas, refuerzo longitudinal, acero longitudinal,
           armadura longitudinal, refuerzo vertical]
    ties: [estribos, estribo, flejes, cercos, espiral, refuerzo transversal]
    tie_type: [tipo de estribo]
    Mux: [momento último]
    Pu: [carga axial]
  slabs:
    id: [losa, paño]
    h: [espesor, peralte, canto]
    temp_bars: [acero de temperatura, refuerzo de temperatura, armadura de reparto]
  two_way_slabs:
    id: [losa, paño, tablero]
    h: [espesor, peralte, canto]
    span: [luz mayor, claro largo]
    short_span: [luz menor, claro corto]
  walls:
    id: [muro, placa]
    length: [longitud, largo]
    thickness: [espesor]
    height: [altura, altura libre]
    total_height: [altura total]
    vertical_bars: [refuerzo vertical, acero vertical, armadura vertical]
    horizontal_bars: [refuerzo horizontal, acero horizontal, armadura horizontal]
    curtains: [mallas, capas]
  footings:
    id: [zapata]
    length: [largo, longitud]
    width: [ancho]
    h: [peralte, espesor, canto, altura]
    bottom_bars: [parrilla, refuerzo, armadura]
    q_allowable: [presión admisible, capacidad portante, tensión admisible]
  cylinders:
    sample: [muestra, código de muestra, código de muestra LEM, no de muestra, n muestra, número de muestra]
    specimen: [probeta, cilindro, espécimen, código de probeta, no de probeta, n probeta]
    cast_date: [fecha, fecha de vaciado, fecha de moldeo, fecha de colado, fecha de muestreo, fecha de toma,
                fecha de elaboración, fecha de hormigonado, fecha de fundida, fecha de confección]
    test_date: [fecha de ensayo, fecha de ensaye, fecha de rotura, fecha de ruptura, fecha de prueba, fecha de falla]
    cast_time: [hora de moldeo, hora de vaciado, hora de muestreo, hora de colado]
    test_time: [hora de rotura, hora de ensayo]
    age: [edad, edad de ensayo, días]
    length: [altura, longitud, largo]
    strength: [resistencia, resistencia a la compresión, resistencia obtenida, resultado, esfuerzo]
    load: [carga, carga máxima, carga de rotura, carga de ruptura, carga de falla]
    test_strength: [promedio, resistencia promedio, resistencia media]
    curing: [curado, tipo de curado]
    shape: [forma, tipo de probeta]
    location: [elemento, estructura, ubicación, localización]
    temperature: [temperatura, temperatura del concreto]
    density: [peso unitario]
  placements:
    date: [fecha, fecha de vaciado, fecha de colado]
    volume: [volumen]
    location: [elemento, ubicación]

choices:
  zone: {left: [izquierda, izquierdo, izq, inicio], mid: [centro, central, medio], right: [derecha, derecho, der, fin, final]}
  support:
    simple: [simplemente apoyada, simplemente apoyado]
    one_end: [un extremo continuo]
    both_ends: [ambos extremos continuos]
    cantilever: [voladizo, volado, en voladizo, ménsula]
  exposure: {weather: [intemperie, expuesto, expuesta], earth: [contra el suelo, contra el terreno]}
  concrete_type: {normalweight: [peso normal], all_lightweight: [ligero, liviano]}
  tie_type: {tied: [estribos, estribo], spiral: [espiral, espirales, helicoidal]}
  curing: {standard: [laboratorio, estándar, normalizado], field: [obra, en obra, campo], core: [núcleo, diamantina]}
  shape: {cylinder: [cilindro, cilíndrica], cube: [cubo, cúbica]}
  position: {edge: [borde], corner: [esquina]}

units: {días: days, día: days, pulg: in, plg: in, ton: tonf, tn: tonf}
false_friends: [fck, fyk, base, alto, rec, sup, inf, planta, ton, tn]
unsure_english: [dia]

headers:
  left: [izquierda, izquierdo, izq, inicio]
  mid: [centro, central, medio]
  right: [derecha, derecho, der, fin]
  count: [cantidad, cant, número]
  size: [diámetro, diám, calibre]
  spacing: [separación, espaciamiento, sep]
  average: [promedio, prom, media]
  specimen: [probeta, cilindro, espécimen, resultado]
  day: [día, días]
  most: [máximo]
  least: [mínimo]
  linking: [de, del, la, el, los, las]

cells:
  awaited: [pendiente, por ensayar]
  "yes": [sí, verdadero]
  "no": [falso]
  none: [ninguno, ninguna]
  blank: [no aplica, s/d]

months: [[enero], [febrero], [marzo], [abril], [mayo], [junio], [julio], [agosto], [septiembre, setiembre],
         [octubre], [noviembre], [diciembre]]
dates:
  weekdays: [lunes, martes, miércoles, jueves, viernes, sábado, domingo]
  linking: [de, del]

rows:
  summary: [total, totales, suma, promedio, media, desviación estándar, desviación, coeficiente de variación,
            máximo, mínimo, rango]
  note: [nota, notas, observación, observaciones, fuente]
  level: [nivel, piso, planta, azotea, cubierta, techo, sótano, entrepiso]

levels:
  storey: [nivel, niv, piso, planta]
  ordinal_endings: [er, ro, do, to, mo, vo, o]
  base: [cimentación]
  basement: [sótano]
  ground: [baja, pb]
  roof: [azotea, cubierta]

callouts:
  none: [ninguno, ninguna, sin estribos, sin refuerzo, no lleva]
  number: [n°]
  at: [a, a cada, cada]
  at_in_cm: [c/]
  rest: [resto, rto, rsto]
  legs: [rama, ramas]
  each_face: [cada cara, en cada cara, por cara, ambas caras, en ambas caras, c/cara]
  bundles: [paquete, paquetes]
  linking: [de, en]
  top: [sup, superior]
  bottom: [inf, inferior]
  decoration: [vs, e, est, estr, estribo, estribos, fleje, flejes, cerco, cercos, var, vars, varilla, varillas,
               barra, barras, corrido, corridos, corridas, ambos sentidos, en ambos sentidos, c/e, c/ext,
               c/extremo, cada extremo, en cada extremo]

unread:
  outcomes: [capacidad resistente, cumple, estado, porcentaje]
  harmless: [observación, observaciones, obs, nota, comentario, descripción, eje, ubicación, plano, lámina, hoja,
             detalle, revisión, cantidad, cant, costo, precio, volumen, encofrado, cimbra, peso, masa, camión, guía,
             remisión, proveedor, técnico, laboratorista, responsable, revisó, elaboró, aprobó, firma, cliente,
             contratista, proyecto, obra, laboratorio, informe, prensa, fecha, hora, clima, fractura,
             tipo de falla, tipo de rotura, cota, bloque]
  not_harmless: [el, ref]
  engineering: [momento, flexión, cortante, corte, torsión, fuerza, carga, sobrecarga, reacción, tracción,
                compresión, esfuerzo, tensión, resistencia, presión, excentricidad, deflexión, flecha, luz, claro,
                altura, peralte, canto, ancho, largo, longitud, espesor, recubrimiento, separación, acero, refuerzo,
                armadura, barra, varilla, estribo, edad, día]
  decisive: [momento, cortante, torsión, fuerza, carga, sobrecarga, peso propio, peso unitario]
  nothing: [ninguno, ninguna, no aplica]
  negations: [sin]

mentions:
  prestressed: [presforzado, presforzada, preesforzado, preesforzada, pretensado, pretensada, postensado, postensada]
  SMF: [pórtico especial, marco especial]
  lightweight: [concreto ligero, concreto liviano, hormigón ligero, hormigón liviano]
  opening: [abertura, perforación, hueco]
  exposed to weather: [intemperie]
  cantilever: [voladizo, volado]
  spiral: [espiral]
  retaining: [contención]
  masonry: [mampostería, albañilería]
  pile: [pilote, combinada, excéntrica]
  field cured: [curado en obra, curada en obra, curado en campo]
  cored: [diamantina, núcleo extraído]
  cube: [cubo]
  grout: [mortero, lechada]

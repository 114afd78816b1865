# en.yaml says what each key holds.
name: Portuguese

tables:
  beams: [vigas, viga, quadro de vigas, tabela de vigas]
  columns: [pilares, pilar, quadro de pilares, tabela de pilares]
  slabs: [lajes, laje]
  walls: [paredes]
  footings: [sapatas, sapata, fundações]
  punching: [punção, punçoamento]
  anchorage: [ancoragens, emendas]
  cylinders: [corpos de prova, provetes, ensaios, rompimentos]
  mixes: [traços]
  placements: [concretagens, betonagens]
  forces: [esforços]
  combinations: [combinações]

columns:
  id: [nome, marca, elemento, peça, identificação, código]
  level: [pavimento, pav, andar, piso, nível]
  fc: [fck, concreto, betão, resistência característica, resistência especificada]
  fy: [fyk, aço, tensão de escoamento]
  cover: [cobrimento, recobrimento, cob]
  exposure: [exposição]
  agg: [dimensão máxima do agregado, DMC]
  mix: [traço, mistura, composição]
  prestressed: [protendido, protendida, pré-esforçado]
  span: [vão, vão livre]
  support: [tipo de apoio, apoios, vinculação]
  zone: [zona, posição]
  size: [seção, secção, dimensões]
  diameter: [diâmetro, diâm]
  bottom_bars: [inferior, inf, armadura inferior, barras inferiores, arm inf, armadura positiva]
  top_bars: [superior, sup, armadura superior, barras superiores, arm sup, armadura negativa]
  legs: [ramos, número de ramos]
  d: [altura útil]
  Mu: [Md, Msd, momento de cálculo]
  Mu_neg: [momento negativo, Md neg, Msd neg]
  Vu: [Vd, Vsd, cortante de cálculo]
  Tu: [Td, Tsd]
  Pu: [Nd, Nsd, normal de cálculo]
  case: [caso, caso de carga, combinação]
  slump: [abatimento, abaixamento]
  air: [teor de ar]
  design_age: [idade de controle, idade de projeto]
  w_cm: [a/c, relação a/c, relação água cimento]

columns_of:
  beams:
    id: [viga]
    b: [largura, base]
    h: [altura]
    bf: [largura da mesa]
    hf: [espessura da mesa, espessura da laje]
    stirrups: [estribos, estribo, armadura transversal]
    side_bars: [armadura de pele, costela]
    Mu: [momento, momento positivo]
    Vu: [cortante, esforço cortante, esforço transverso]
  columns:
    id: [pilar]
    b: [largura, base]
    height: [pé-direito, altura livre]
    bars: [armadura, barras, armadura longitudinal]
    ties: [estribos, estribo, cintas, espiral, armadura transversal]
    Mux: [Md, Mdx, Mxd, Msd]
    Muy: [Mdy, Myd]
  slabs:
    id: [laje]
    h: [espessura, altura]
    temp_bars: [armadura de distribuição]
  two_way_slabs:
    id: [laje, painel]
    h: [espessura, altura]
    span: [vão maior]
    short_span: [vão menor]
  walls:
    id: [parede]
    length: [comprimento]
    thickness: [espessura]
    height: [altura, pé-direito]
    total_height: [altura total]
    vertical_bars: [armadura vertical]
    horizontal_bars: [armadura horizontal]
  footings:
    id: [sapata]
    length: [comprimento]
    width: [largura]
    h: [altura, espessura]
    bottom_bars: [armadura]
    q_allowable: [tensão admissível]
  cylinders:
    sample: [amostra, série, exemplar]
    specimen: [corpo de prova, CP, provete]
    cast_date: [data, data de moldagem, moldagem, data de concretagem, data de betonagem]
    test_date: [data de ruptura, data de rotura, data de ensaio, data de rompimento]
    cast_time: [hora de moldagem]
    test_time: [hora de ruptura, hora de ensaio]
    age: [idade, dias]
    length: [altura, comprimento]
    strength: [resistência, resistência à compressão, tensão de ruptura, resultado]
    load: [carga, carga de ruptura, carga máxima, força de rotura]
    test_strength: [média, resistência média]
    curing: [cura, tipo de cura]
    shape: [forma]
    location: [local, peça, elemento, peça concretada, estrutura]
    temperature: [temperatura]
  placements:
    date: [data, data de concretagem]
    location: [local, peça]

choices:
  zone: {left: [esquerda, esquerdo, esq, início], mid: [meio, centro], right: [direita, direito, dir, fim]}
  support: {simple: [biapoiada, simplesmente apoiada], cantilever: [balanço, em balanço, consola]}
  exposure: {interior: [interno, interna], weather: [externo, externa, exposto], earth: [contra o solo]}
  concrete_type: {all_lightweight: [leve]}
  tie_type: {tied: [estribos, cintas], spiral: [espiral, helicoidal]}
  curing: {standard: [laboratório, câmara úmida, padrão], field: [obra, campo], core: [testemunho, carote]}
  shape: {cylinder: [cilindro, cilíndrico], cube: [cubo, cúbico]}
  position: {edge: [borda, bordo], corner: [canto]}

units: {dias: days, dia: days, pol: in, ton: tonf}
false_friends: [data, base, local, fck, fyk, cob, pav, sup, inf, CP, DMC, série, média, Md, Msd, Md neg, Msd neg, Mdx,
                Mdy, Vd, Vsd, Td, Tsd, Nd, Nsd, ton]
unsure_english: [dia]

headers:
  left: [esquerda, esquerdo, esq, início]
  mid: [meio, centro]
  right: [direita, direito, fim]
  count: [quantidade, qtd, qtde, número]
  size: [diâmetro, bitola]
  spacing: [espaçamento, esp]
  average: [média]
  specimen: [cp, provete, resultado]
  day: [dia, dias]
  most: [máximo]
  least: [mínimo]
  linking: [de, da, do, das, dos]

cells:
  awaited: [pendente, aguardando]
  "yes": [sim, verdadeiro]
  "no": [não, falso]
  none: [nenhum, nenhuma]
  blank: [não se aplica]

months: [[janeiro], [fevereiro], [março], [abril], [maio], [junho], [julho], [agosto], [setembro], [outubro],
         [novembro], [dezembro]]
dates:
  weekdays: [segunda, terça, quarta, quinta, sexta, sábado, domingo]
  linking: [de, feira]

rows:
  summary: [total, totais, soma, média, desvio padrão, coeficiente de variação, máximo, mínimo, amplitude]
  note: [nota, notas, observação, observações, obs, fonte]
  level: [pavimento, andar, piso, nível, cobertura, térreo, subsolo]

levels:
  storey: [pavimento, pav, andar, piso, nível]
  ordinal_endings: [o]
  base: [fundação]
  basement: [subsolo]
  ground: [térreo]
  roof: [cobertura]

callouts:
  none: [nenhum, nenhuma, sem estribos, sem armadura]
  at: [a cada, cada, //]
  at_in_cm: [c/]
  rest: [resto, restante]
  legs: [ramo, ramos]
  each_face: [cada face, em cada face, por face]
  bundles: [feixe, feixes]
  linking: [de, em]
  top: [sup, superior]
  bottom: [inf, inferior]
  decoration: [est, estr, estribo, estribos, cinta, cintas, barra, barras, corrido, corridos]

unread:
  outcomes: [situação, atende, aprovado]
  harmless: [observação, observações, obs, nota, comentário, descrição, eixo, desenho, prancha, folha, detalhe,
             revisão, quantidade, qtd, custo, preço, fôrma, peso, massa, caminhão, nota fiscal, fornecedor,
             usina, técnico, responsável, assinatura, cliente, construtora, projeto, obra, laboratório, relatório,
             prensa, hora, tipo de ruptura, cota, bloco]
  not_harmless: [ref]
  engineering: [momento, flexão, cortante, torção, força, esforço, carga, sobrecarga, reação, tração, compressão,
                tensão, resistência, pressão, excentricidade, flecha, vão, altura, largura, comprimento, espessura,
                cobrimento, espaçamento, aço, armadura, barra, estribo, idade]
  decisive: [momento, cortante, torção, força, esforço, carga, sobrecarga, peso próprio]
  nothing: [não, nenhum, nenhuma]
  negations: [sem, não]

mentions:
  prestressed: [protendido, protendida, protensão, pré esforçado]
  lightweight: [concreto leve, betão leve]
  opening: [abertura, furo]
  cantilever: [balanço, consola]
  spiral: [espiral]
  retaining: [arrimo, contenção]
  masonry: [alvenaria]
  pile: [estaca]
  field cured: [cura em obra, cura na obra]
  cored: [testemunho, carote]
  cube: [cubo]
  grout: [argamassa, graute]

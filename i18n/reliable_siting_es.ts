<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es">
  <!-- This file is model-translated, and no native speaker has checked it. -->
  <context>
    <name>ReliableSiting</name>
    <message>
      <source>Ask a study</source>
      <translation>Consultar un estudio</translation>
    </message>
    <message>
      <source>Asks the next question of a study, the file in which another tool saved its roads, people, floods and plan. What you leave empty is as in the study, and with the study alone you get its plan again.</source>
      <translation>Plantea la siguiente pregunta a un estudio, el archivo en el que otra herramienta guardó sus vías, su población, sus inundaciones y su plan. Lo que deje vacío queda como en el estudio, y con solo el estudio obtiene de nuevo su plan.</translation>
    </message>
    <message>
      <source>Give a number, a target or a budget to choose the new sites afresh. They come on top of the sites to keep, which may lie anywhere. So the number 0 tells what your own sites achieve.</source>
      <translation>Indique un número, un objetivo o un presupuesto para volver a elegir los sitios nuevos. Se suman a los sitios que se mantienen, que pueden estar en cualquier lugar. Así, el número 0 muestra lo que logran sus propios sitios.</translation>
    </message>
    <message>
      <source>A budget for road works is spent once the sites are fixed. Given alone, it is for the sites of the saved plan.</source>
      <translation>El presupuesto para obras viales se gasta una vez fijados los sitios. Si solo se indica este, se aplica a los sitios del plan guardado.</translation>
    </message>
    <message>
      <source>The alternatives are the best other places for each new facility, each with what it would lose.</source>
      <translation>Las alternativas son los siguientes mejores lugares para cada instalación nueva, cada uno con lo que se perdería.</translation>
    </message>
    <message>
      <source>Study</source>
      <translation>Estudio</translation>
    </message>
    <message>
      <source>Sites to keep</source>
      <translation>Sitios que mantener</translation>
    </message>
    <message>
      <source>New sites that the plan must hold.</source>
      <translation>Sitios nuevos que el plan debe incluir.</translation>
    </message>
    <message>
      <source>Areas to avoid</source>
      <translation>Áreas que evitar</translation>
    </message>
    <message>
      <source>No further site goes there.</source>
      <translation>Ahí no se elige ningún sitio más.</translation>
    </message>
    <message>
      <source>Longest journey</source>
      <translation>Trayecto más largo</translation>
    </message>
    <message>
      <source>In the study's unit: minutes or metres.</source>
      <translation>En la unidad del estudio: minutos o metros.</translation>
    </message>
    <message>
      <source>For road works that bring the most people within reach of the plan's facilities.</source>
      <translation>Para las obras viales que pongan a más personas al alcance de las instalaciones del plan.</translation>
    </message>
    <message>
      <source>Budget for road works</source>
      <translation>Presupuesto para obras viales</translation>
    </message>
    <message>
      <source>Plan to start from</source>
      <translation>Plan de partida</translation>
    </message>
    <message>
      <source>By its name. Left empty, the one that was saved last.</source>
      <translation>Por su nombre. Si se deja vacío, el último que se guardó.</translation>
    </message>
    <message>
      <source>The least distance of an alternative from its facility, and from the better ones.</source>
      <translation>La distancia mínima de una alternativa a su instalación y a las alternativas mejores.</translation>
    </message>
    <message>
      <source>Spacing of alternatives (m)</source>
      <translation>Separación entre alternativas (m)</translation>
    </message>
    <message>
      <source>Alternative sites</source>
      <translation>Sitios alternativos</translation>
    </message>
    <message>
      <source>Roads to strengthen</source>
      <translation>Vías que reforzar</translation>
    </message>
    <message>
      <source>Gain of each road alone</source>
      <translation>Ganancia de cada vía por sí sola</translation>
    </message>
    <message>
      <source>The time ran out before all alternatives were found for these facilities: {facilities}.</source>
      <translation>El tiempo se agotó antes de hallar todas las alternativas de estas instalaciones: {facilities}.</translation>
    </message>
    <message>
      <source>The study lets roads fail apart from each other. This question is answered for one severity.</source>
      <translation>En el estudio las vías fallan de forma independiente. Esta pregunta se responde con una sola gravedad para todas.</translation>
    </message>
    <message>
      <source>Plan “{name}” was saved as serving {value}. The study has changed since, so its proof is left out.</source>
      <translation>El plan «{name}» se guardó con una demanda atendida de {value}. El estudio ha cambiado desde entonces, así que se omite su demostración.</translation>
    </message>
    <message>
      <source>a site lies more than {distance} km from the study's roads. Check the layer's CRS.</source>
      <translation>un sitio está a más de {distance} km de las vías del estudio. Revise el SRC de la capa.</translation>
    </message>
    <message>
      <source>capacities do not go with decay, with which the study was made.</source>
      <translation>las capacidades no son compatibles con el decaimiento con la distancia, con el que se hizo el estudio.</translation>
    </message>
    <message>
      <source>with capacities and differing costs, ask for a number of facilities (K).</source>
      <translation>con capacidades y costes distintos, pida un número de instalaciones (K).</translation>
    </message>
    <message>
      <source>Capacity</source>
      <translation>Capacidad</translation>
    </message>
    <message>
      <source>the value is empty. Fill it in, or set {parameter} for all empty values.</source>
      <translation>el valor está vacío. Rellénelo, o defina {parameter} para todos los valores vacíos.</translation>
    </message>
    <message>
      <source>Capacity of a facility</source>
      <translation>Capacidad de una instalación</translation>
    </message>
    <message>
      <source>say how many a facility holds, since not every site has a capacity in a field.</source>
      <translation>indique cuántos caben en una instalación, ya que no todos los sitios tienen una capacidad en un campo.</translation>
    </message>
    <message>
      <source>The figures count points and not people: each counts 1, however many live there.</source>
      <translation>Las cifras cuentan puntos, no personas: cada uno cuenta 1, vivan allí cuantos vivan.</translation>
    </message>
    <message>
      <source>No road fails in this study, so the plan says nothing about a disaster.</source>
      <translation>En este estudio no falla ninguna vía, así que el plan no dice nada de un desastre.</translation>
    </message>
    <message>
      <source>For {demand}, the data has no road to any facility. If roads are missing, the plan overlooks them.</source>
      <translation>Para {demand}, los datos no tienen vía hacia ninguna instalación. Si faltan vías, el plan los pasa por alto.</translation>
    </message>
    <message>
      <source>The search ended early. A better plan may exist, which serves up to {count} more.</source>
      <translation>La búsqueda terminó antes de tiempo. Puede haber un plan mejor, que atienda hasta {count} más.</translation>
    </message>
    <message>
      <source>No flood map reaches these facilities, so nobody knows whether they stay dry: {facilities}.</source>
      <translation>Ningún mapa de inundación abarca estas instalaciones, así que no se sabe si quedan secas: {facilities}.</translation>
    </message>
    <message>
      <source>{count} {unit} ({share}) live where no flood map reaches. They and their roads count as dry, and may not be.</source>
      <translation>{count} {unit} ({share}) están fuera de todos los mapas de inundación. Se supone que ni sus viviendas ni sus vías se inundan, pero podría no ser así.</translation>
    </message>
    <message>
      <source>These kept sites are flooded or outside the flood maps, so they shelter nobody: {facilities}.</source>
      <translation>Estos sitios mantenidos se inundan o quedan fuera de los mapas de inundación, así que no dan refugio a nadie: {facilities}.</translation>
    </message>
    <message>
      <source>These shelters stay dry, but the flood closes the roads around them, so they need supplies of their own: {facilities}.</source>
      <translation>Estos refugios quedan secos, pero la inundación cierra las vías de alrededor, así que necesitan provisiones propias: {facilities}.</translation>
    </message>
    <message>
      <source>These shelters would each hold over {count} people, which hardly any building can: {facilities}. Ask again with the number that one holds.</source>
      <translation>Cada uno de estos refugios acogería a más de {count} personas, lo que casi ningún edificio puede: {facilities}. Vuelva a preguntar con las que caben en uno.</translation>
    </message>
    <message>
      <source>These new facilities are out of use in {flood}: {facilities}.</source>
      <translation>Estas instalaciones nuevas quedan fuera de servicio en {flood}: {facilities}.</translation>
    </message>
    <message>
      <source>Facility {number} stays dry, but on an island: it serves {average} on average, and {left} in {flood}.</source>
      <translation>La instalación {number} queda seca, pero en una isla: atiende a {average} en promedio y a {left} en {flood}.</translation>
    </message>
    <message>
      <source>Layer “{layer}”: most of the gain is at {feature}, which alone holds {demand}. If it stands for a whole town, the works lead only to its middle. Give finer demand, such as from a population raster.</source>
      <translation>Capa «{layer}»: la mayor parte de la ganancia está en {feature}, que por sí solo reúne {demand}. Si representa a toda una ciudad, las obras solo llevan a su centro. Use una demanda más detallada, como la de un ráster de población.</translation>
    </message>
    <message>
      <source>The best plan without a radius keeps all its demand within this one, so it is the best here too.</source>
      <translation>El mejor plan sin radio mantiene toda su demanda dentro de este, así que también es el mejor aquí.</translation>
    </message>
    <message>
      <source>Which roads to strengthen</source>
      <translation>Qué vías reforzar</translation>
    </message>
    <message>
      <source>How the facilities fare</source>
      <translation>Cómo responden las instalaciones</translation>
    </message>
    <message>
      <source>Where the shelters should go</source>
      <translation>Dónde deben ir los refugios</translation>
    </message>
    <message>
      <source>Where the facilities should go</source>
      <translation>Dónde deben ir las instalaciones</translation>
    </message>
    <message>
      <source>Memory ended the search. A higher “Memory limit” (MEMORY_LIMIT) may give a tighter bound.</source>
      <translation>La memoria detuvo la búsqueda. Un «Límite de memoria» (MEMORY_LIMIT) mayor puede dar una cota más ajustada.</translation>
    </message>
    <message>
      <source>This scipy is older than 1.9 and cannot search further, so the plan is the greedy one.</source>
      <translation>Este scipy es anterior a 1.9 y no puede seguir buscando, así que el plan es el del método voraz.</translation>
    </message>
    <message>
      <source>With so many sites, the bound rests on survival rounded up. Fewer candidates give a tighter one.</source>
      <translation>Con tantos sitios, la cota se basa en probabilidades redondeadas hacia arriba. Con menos candidatos es más ajustada.</translation>
    </message>
    <message>
      <source>The time limit ended the search. A longer one may find a better plan or a tighter bound.</source>
      <translation>El límite de tiempo detuvo la búsqueda. Con más tiempo podría hallarse un plan mejor o una cota más ajustada.</translation>
    </message>
    <message>
      <source>budget {budget}</source>
      <translation>presupuesto {budget}</translation>
    </message>
    <message>
      <source>cost {cost}</source>
      <translation>coste {cost}</translation>
    </message>
    <message>
      <source>The plan costs {cost} of a budget of {budget}.</source>
      <translation>El plan cuesta {cost} de un presupuesto de {budget}.</translation>
    </message>
    <message>
      <source>any further site would not repay its cost.</source>
      <translation>un sitio más no compensaría su coste.</translation>
    </message>
    <message>
      <source>any further site would add nothing.</source>
      <translation>un sitio más no añadiría nada.</translation>
    </message>
    <message>
      <source>This figure is exact under the model.</source>
      <translation>Esta cifra es exacta según el modelo.</translation>
    </message>
    <message>
      <source>This is an estimate from {samples} samples, with a standard error of {error}.</source>
      <translation>Es una estimación a partir de {samples} muestras, con un error estándar de {error}.</translation>
    </message>
    <message>
      <source>No plan can serve more than {bound}: the proven gap is {gap}.</source>
      <translation>Ningún plan puede atender más de {bound}: la brecha demostrada es del {gap}.</translation>
    </message>
    <message>
      <source>No plan can serve more than {bound} on average: the proven gap is {gap}.</source>
      <translation>Ningún plan puede atender más de {bound} en promedio: la brecha demostrada es del {gap}.</translation>
    </message>
    <message>
      <source>No plan can cost less than {bound}: the proven gap is {gap}.</source>
      <translation>Ningún plan puede costar menos de {bound}: la brecha demostrada es del {gap}.</translation>
    </message>
    <message>
      <source>This plan is proven optimal (gap 0 %): no other choice of sites does better.</source>
      <translation>Está demostrado que este plan es óptimo (brecha del 0 %): ninguna otra elección de sitios es mejor.</translation>
    </message>
    <message>
      <source>That holds among the plans that have the kept sites and stay out of the avoided areas.</source>
      <translation>Esto vale entre los planes que incluyen los sitios mantenidos y quedan fuera de las áreas evitadas.</translation>
    </message>
    <message>
      <source>Only {opened} of the {k} facilities were opened: {reason}</source>
      <translation>Solo se abrieron {opened} de las {k} instalaciones: {reason}</translation>
    </message>
    <message>
      <source>No new facility was opened: {reason}</source>
      <translation>No se abrió ninguna instalación nueva: {reason}</translation>
    </message>
    <message>
      <source>The total cost is {total}: {opening} for opening, and {penalty} as the penalty for unserved demand.</source>
      <translation>El coste total es {total}: {opening} de apertura y {penalty} de penalización por la demanda no atendida.</translation>
    </message>
    <message>
      <source>The target of {target} is met without a new facility.</source>
      <translation>El objetivo del {target} se cumple sin ninguna instalación nueva.</translation>
    </message>
    <message>
      <source>The target of {target} is met at a cost of {cost}.</source>
      <translation>El objetivo del {target} se cumple con un coste de {cost}.</translation>
    </message>
    <message>
      <source>The target of {target} is met, and it is proven that fewer new facilities cannot meet it.</source>
      <translation>El objetivo del {target} se cumple, y está demostrado que con menos instalaciones nuevas no es posible.</translation>
    </message>
    <message>
      <source>The target of {target} is met. It is proven to need at least {count} new facilities.</source>
      <translation>El objetivo del {target} se cumple. Está demostrado que requiere al menos {count} instalaciones nuevas.</translation>
    </message>
    <message>
      <source>This plan is proven optimal (gap 0 %): no other choice of roads does better.</source>
      <translation>Está demostrado que este plan es óptimo (brecha del 0 %): ninguna otra elección de vías es mejor.</translation>
    </message>
    <message>
      <source>So no works gain more than {bound}: on the gain, the gap is {gap}.</source>
      <translation>Así que ninguna obra gana más de {bound}: sobre la ganancia, la brecha es del {gap}.</translation>
    </message>
    <message>
      <source>That holds among the works that have the kept roads and none that is vetoed.</source>
      <translation>Eso vale entre las obras que incluyen las vías conservadas y ninguna vetada.</translation>
    </message>
    <message>
      <source>The works can be expected to gain {gain}, and cost {cost} of a budget of {budget}.</source>
      <translation>Se espera que las obras ganen {gain}; cuestan {cost} de un presupuesto de {budget}.</translation>
    </message>
    <message>
      <source>Spent down the ranking of single roads, the same budget would gain {gain}.</source>
      <translation>Gastado según la clasificación de vías sueltas, el mismo presupuesto ganaría {gain}.</translation>
    </message>
    <message>
      <source>With capacities or decay, road works are chosen by whom they bring within reach, and then valued.</source>
      <translation>Con capacidades o decaimiento, las obras viales se eligen según a quién ponen al alcance, y luego se valoran.</translation>
    </message>
    <message>
      <source>these roads are both kept and vetoed: {roads}.</source>
      <translation>estas vías están a la vez mantenidas y vetadas: {roads}.</translation>
    </message>
    <message>
      <source>these roads are kept, but have no cost: {roads}.</source>
      <translation>estas vías se mantienen en el plan, pero no tienen coste indicado: {roads}.</translation>
    </message>
    <message>
      <source>the kept road works cost {cost}, which is more than {budget}. Raise the budget, or keep fewer.</source>
      <translation>las obras viales mantenidas cuestan {cost}, más que {budget}. Aumente el presupuesto o mantenga menos.</translation>
    </message>
    <message>
      <source>Opening cost</source>
      <translation>Coste de apertura</translation>
    </message>
    <message>
      <source>the value is empty. Fill it in, or leave the site out.</source>
      <translation>el valor está vacío. Rellénelo o quite el sitio.</translation>
    </message>
    <message>
      <source>{target} is out of reach. With every candidate open, the most is {share}, an expected {demand} out of {total}. Ask for less, or give more candidates or a larger radius.</source>
      <translation>No se puede alcanzar el {target}. Con todos los candidatos abiertos, el máximo es el {share}: se esperan {demand} de {total}. Pida menos, o use más candidatos o un radio mayor.</translation>
    </message>
    <message>
      <source>In {flood}, {demand} live in the water. No service reaches them there: shelters are the plan for them.</source>
      <translation>En {flood}, el agua llega a las viviendas de {demand}. Ahí no llega ningún servicio: lo que necesitan son refugios.</translation>
    </message>
    <message>
      <source>Averaged over the worst flood that {years} years may bring, and the chance that none comes, {value} are served.</source>
      <translation>En promedio, contando la peor inundación que pueda llegar en {years} años y la probabilidad de que no llegue ninguna, se atiende a {value}.</translation>
    </message>
    <message>
      <source>Today, with the existing facilities alone, it is {ordinary} and {value}.</source>
      <translation>Hoy, solo con las instalaciones existentes, son {ordinary} y {value}.</translation>
    </message>
    <message>
      <source>With {facilities}, {demand} can be served {within} on an ordinary day, and {value} in {flood}.</source>
      <translation>Con {facilities}, en un día normal se puede atender a {demand} {within}, y en {flood}, a {value}.</translation>
    </message>
    <message>
      <source>With {facilities}, {demand} can be served {within} on an ordinary day, and an expected {count} out of {total} ({share}) in {disaster}.</source>
      <translation>Con {facilities}, en un día normal se puede atender a {demand} {within}, y en {disaster} se espera atender a {count} de {total} ({share}).</translation>
    </message>
    <message>
      <source>With {facilities}, {demand} can be served {within} on an ordinary day.</source>
      <translation>Con {facilities}, en un día normal se puede atender a {demand} {within}.</translation>
    </message>
    <message>
      <source>Today, with the existing facilities alone, it is {ordinary}.</source>
      <translation>Hoy, solo con las instalaciones existentes, son {ordinary}.</translation>
    </message>
    <message>
      <source>In {flood}, {total} must leave home. With {facilities}, {value} find a shelter {within}, if they leave as the water comes.</source>
      <translation>En {flood} hay que evacuar a {total}. Con {facilities}, {value} encuentran refugio {within}, si salen cuando llega el agua.</translation>
    </message>
    <message>
      <source>In {flood}, {total} must leave home. With {facilities}, {value} find a shelter {within}, if they leave on a warning.</source>
      <translation>En {flood} hay que evacuar a {total}. Con {facilities}, {value} encuentran refugio {within}, si salen al recibir la alerta.</translation>
    </message>
    <message>
      <source>{count} {unit}</source>
      <translation>{count} {unit}</translation>
    </message>
    <message>
      <source>a demand of {count}</source>
      <translation>una demanda de {count}</translation>
    </message>
    <message>
      <source>No road works within the budget were found to help.</source>
      <translation>No se encontró ninguna obra vial útil dentro del presupuesto.</translation>
    </message>
    <message>
      <source>That is with {metres} m of road strengthened, against {before} without the works.</source>
      <translation>Eso es con {metres} m de vía reforzados, frente a {before} sin las obras.</translation>
    </message>
    <message>
      <source>Trapped, since their way out closes before their homes flood: {demand}.</source>
      <translation>Quedan atrapados, porque su salida se cierra antes de que se inunden sus viviendas: {demand}.</translation>
    </message>
    <message>
      <source>In reach of a shelter that is full: {demand}.</source>
      <translation>Con un refugio a su alcance, pero lleno: {demand}.</translation>
    </message>
    <message>
      <source>No road works within the budget were found to help: in {disaster}, {after} can be served {within}.</source>
      <translation>No se encontró ninguna obra vial útil dentro del presupuesto: en {disaster} se puede atender a {after} {within}.</translation>
    </message>
    <message>
      <source>With {metres} m of road strengthened, {gain} more can be served {within} on average, but no more in {disaster}, where it stays at {after}.</source>
      <translation>Con {metres} m de vía reforzados se puede atender en promedio a {gain} más {within}, pero a nadie más en {disaster}, donde siguen siendo {after}.</translation>
    </message>
    <message>
      <source>With {metres} m of road strengthened, {after} can expect to be served {within} in {disaster}, against {before} without the works.</source>
      <translation>Con {metres} m de vía reforzada, en {disaster} se espera atender a {after} {within}, frente a {before} sin las obras.</translation>
    </message>
    <message>
      <source>With {metres} m of road strengthened, {after} can be served {within} in {disaster}, against {before} without the works.</source>
      <translation>Con {metres} m de vía reforzada, en {disaster} se puede atender a {after} {within}, frente a {before} sin las obras.</translation>
    </message>
    <message>
      <source>On an ordinary day it is {ordinary}.</source>
      <translation>En un día normal son {ordinary}.</translation>
    </message>
    <message>
      <source>Project 1 gives the most for its cost: its {metres} m gain {gain} of the {total} that the works add on average.</source>
      <translation>El proyecto 1 es el que más rinde por su coste: sus {metres} m aportan {gain} del total de {total} que las obras añaden en promedio.</translation>
    </message>
    <message>
      <source>Project 1 gives the most for its cost: its {metres} m gain {gain} of the {total} that the works add.</source>
      <translation>El proyecto 1 es el que más rinde por su coste: sus {metres} m aportan {gain} del total de {total} que añaden las obras.</translation>
    </message>
    <message>
      <source>The shelters need {area} m² in all, at {each} m² a person. The largest needs room for {count}, or {own} m².</source>
      <translation>Los refugios necesitan {area} m² en total, a {each} m² por persona. El mayor necesita espacio para {count}, es decir, {own} m².</translation>
    </message>
    <message>
      <source>Counted fully, {demand} can be expected within the radius.</source>
      <translation>Contando a todos por entero, se espera que queden dentro del radio {demand}.</translation>
    </message>
    <message>
      <source>In disaster “{field}” (weight {weight}), the expected demand reached is {demand}.</source>
      <translation>En el desastre «{field}» (peso {weight}), la demanda esperada alcanzada es {demand}.</translation>
    </message>
    <message>
      <source>{count} too far away</source>
      <translation>{count} demasiado lejos</translation>
    </message>
    <message>
      <source>{count} in the water</source>
      <translation>{count} en zona inundada</translation>
    </message>
    <message>
      <source>{count} trapped</source>
      <translation>{count} atrapados</translation>
    </message>
    <message>
      <source>{count} cut off by the disaster</source>
      <translation>{count} aislados por el desastre</translation>
    </message>
    <message>
      <source>{count} without a road to any facility</source>
      <translation>{count} sin vía a ninguna instalación</translation>
    </message>
    <message>
      <source>Never reached: {demand}, with {reasons}.</source>
      <translation>Nunca se alcanza: {demand}, con {reasons}.</translation>
    </message>
    <message>
      <source>The worst-served area is {area}, with {share}.</source>
      <translation>El área peor atendida es {area}, con {share}.</translation>
    </message>
    <message>
      <source>Build component tree</source>
      <translation>Construir árbol de componentes</translation>
    </message>
    <message>
      <source>Shows how the network falls apart as a disaster gets worse, and which roads cut off the most demand.</source>
      <translation>Muestra cómo se fragmenta la red al agravarse un desastre y qué vías aíslan más demanda.</translation>
    </message>
    <message>
      <source>A disconnector is a link whose failure splits a part of the network in two. The tree has these as inner nodes and the network's nodes as leaves. W is the demand below a node, P the chance that exactly this demand forms one connected part, and EW their product, which sums to the total demand.</source>
      <translation>Un separador es un tramo cuyo fallo divide en dos una parte de la red. El árbol los tiene como nodos internos, y los nodos de la red como hojas. W es la demanda bajo un nodo, P la probabilidad de que exactamente esa demanda forme una parte conectada, y EW su producto, que suma la demanda total.</translation>
    </message>
    <message>
      <source>Component tree</source>
      <translation>Árbol de componentes</translation>
    </message>
    <message>
      <source>Disconnectors</source>
      <translation>Separadores</translation>
    </message>
    <message>
      <source>Tree as GraphML</source>
      <translation>Árbol como GraphML</translation>
    </message>
    <message>
      <source>Disconnectors: {count}. Components before any disaster: {components}. Total demand: {total}.</source>
      <translation>Separadores: {count}. Componentes antes del desastre: {components}. Demanda total: {total}.</translation>
    </message>
    <message>
      <source>No road that can fail separates demand from other demand.</source>
      <translation>Ninguna vía que pueda fallar separa una demanda de otra.</translation>
    </message>
    <message>
      <source>The largest split cuts off {demand}, when {road} fails. Its chance of standing is {chance}.</source>
      <translation>La mayor división aísla {demand}, cuando falla {road}. Su probabilidad de resistir es {chance}.</translation>
    </message>
    <message>
      <source>Check network</source>
      <translation>Comprobar red</translation>
    </message>
    <message>
      <source>Shows how the other tools will join your roads, and where they probably ought to join and do not.</source>
      <translation>Muestra cómo unirán sus vías las demás herramientas, y dónde probablemente deberían unirse y no lo hacen.</translation>
    </message>
    <message>
      <source>Links are numbered by component, from 1 for the longest. Nothing can travel between components.</source>
      <translation>Los tramos se numeran por componente, con 1 para el más largo. No se puede viajar entre componentes.</translation>
    </message>
    <message>
      <source>A near miss is a dead end close to another road: mend the layer, or raise the joining tolerance above its distance. A crossing without a junction is right for a bridge or a tunnel; if the layer has none, join lines wherever they cross.</source>
      <translation>Una unión fallida es un extremo suelto cerca de otra vía: corrija la capa o suba la tolerancia de unión por encima de esa distancia. Un cruce sin intersección es correcto en un puente o un túnel; si la capa no tiene ninguno, una las líneas dondequiera que se crucen.</translation>
    </message>
    <message>
      <source>Report dead ends this near another road (m)</source>
      <translation>Señalar extremos sueltos a esta distancia de otra vía (m)</translation>
    </message>
    <message>
      <source>Network components</source>
      <translation>Componentes de la red</translation>
    </message>
    <message>
      <source>Network problems</source>
      <translation>Problemas de la red</translation>
    </message>
    <message>
      <source>Components: {count}, of which the largest has {share} of the length. Near misses: {misses}. Crossings without a junction: {crossings}.</source>
      <translation>Componentes: {count}; el mayor tiene el {share} de la longitud. Uniones fallidas: {misses}. Cruces sin intersección: {crossings}.</translation>
    </message>
    <message>
      <source>Demand from a population raster</source>
      <translation>Demanda a partir de un ráster de población</translation>
    </message>
    <message>
      <source>Turns a raster of people per cell, such as WorldPop's or GHS-POP, into demand points, and keeps its total.</source>
      <translation>Convierte un ráster de personas por celda, como los de WorldPop o GHS-POP, en puntos de demanda, y conserva su total.</translation>
    </message>
    <message>
      <source>With a cell size, neighbouring cells are merged into blocks, each a point at its centre of population. Fewer points solve faster. A tenth of the radius is fine enough for most plans.</source>
      <translation>Con un tamaño de celda, las celdas vecinas se unen en bloques, cada uno un punto en su centro de población. Con menos puntos se resuelve antes. Una décima parte del radio basta para casi todos los planes.</translation>
    </message>
    <message>
      <source>With an area, a cell counts if its centre is inside. A ZIP of tiles is read as one raster.</source>
      <translation>Con un área, una celda cuenta si su centro queda dentro. Un ZIP de teselas se lee como un solo ráster.</translation>
    </message>
    <message>
      <source>Population raster</source>
      <translation>Ráster de población</translation>
    </message>
    <message>
      <source>Area</source>
      <translation>Área</translation>
    </message>
    <message>
      <source>Without it, the whole raster counts.</source>
      <translation>Sin ella, cuenta todo el ráster.</translation>
    </message>
    <message>
      <source>Cell size (m)</source>
      <translation>Tamaño de celda (m)</translation>
    </message>
    <message>
      <source>If it is not set, each cell is a point.</source>
      <translation>Si no se indica, cada celda es un punto.</translation>
    </message>
    <message>
      <source>Demand</source>
      <translation>Demanda</translation>
    </message>
    <message>
      <source>Evaluate facilities</source>
      <translation>Evaluar instalaciones</translation>
    </message>
    <message>
      <source>Tells how much demand given facilities can still reach after a disaster, and who is at risk.</source>
      <translation>Indica cuánta demanda pueden alcanzar aún unas instalaciones dadas tras un desastre, y quién está en riesgo.</translation>
    </message>
    <message>
      <source>To test a plan against looser assumptions, give each group of roads (a district, say) or each feature a severity of its own. These results are sampled and come with a standard error. All pieces of one feature always fail together.</source>
      <translation>Para probar un plan con supuestos menos estrictos, dé a cada grupo de vías (un distrito, por ejemplo) o a cada objeto su propia gravedad. Estos resultados se obtienen por muestreo y llevan un error estándar. Todos los tramos de un objeto fallan siempre juntos.</translation>
    </message>
    <message>
      <source>How roads fail</source>
      <translation>Cómo fallan las vías</translation>
    </message>
    <message>
      <source>One severity for all roads (exact)</source>
      <translation>Una gravedad para todas las vías (exacto)</translation>
    </message>
    <message>
      <source>One severity for each group (sampled)</source>
      <translation>Una gravedad por grupo (muestreo)</translation>
    </message>
    <message>
      <source>Every feature on its own (sampled)</source>
      <translation>Cada objeto por separado (muestreo)</translation>
    </message>
    <message>
      <source>Group field</source>
      <translation>Campo de grupo</translation>
    </message>
    <message>
      <source>Roads with the same value share a severity.</source>
      <translation>Las vías con el mismo valor comparten gravedad.</translation>
    </message>
    <message>
      <source>Number of samples</source>
      <translation>Número de muestras</translation>
    </message>
    <message>
      <source>Random seed</source>
      <translation>Semilla aleatoria</translation>
    </message>
    <message>
      <source>The same seed gives the same result.</source>
      <translation>La misma semilla da el mismo resultado.</translation>
    </message>
    <message>
      <source>“{value}” is not a number. Write digits only, with a point for decimals and no unit.</source>
      <translation>«{value}» no es un número. Escriba solo cifras, con punto para los decimales y sin unidad.</translation>
    </message>
    <message>
      <source>{value} is outside its range.</source>
      <translation>{value} está fuera de su intervalo.</translation>
    </message>
    <message>
      <source>this must be above zero.</source>
      <translation>debe ser mayor que cero.</translation>
    </message>
    <message>
      <source>“{value}” is not one of its choices. Give the number of one: {choices}.</source>
      <translation>«{value}» no es una de sus opciones. Indique el número de una: {choices}.</translation>
    </message>
    <message>
      <source>“{value}” is neither true nor false.</source>
      <translation>«{value}» no es ni true ni false.</translation>
    </message>
    <message>
      <source>this is needed here, but is not set.</source>
      <translation>aquí es necesario, pero no está definido.</translation>
    </message>
    <message>
      <source>Of raster “{layer}”, only band {band} is read, and not these: {others}.</source>
      <translation>Del ráster «{layer}» solo se lee la banda {band}, y no estas: {others}.</translation>
    </message>
    <message>
      <source>If they belong together, add them up with the raster calculator first.</source>
      <translation>Si van juntas, súmelas antes con la calculadora ráster.</translation>
    </message>
    <message>
      <source>{parameter}: {value} is taken as {whole}.</source>
      <translation>{parameter}: {value} se toma como {whole}.</translation>
    </message>
    <message>
      <source>Band</source>
      <translation>Banda</translation>
    </message>
    <message>
      <source>Expected demand served</source>
      <translation>Demanda esperada atendida</translation>
    </message>
    <message>
      <source>Total demand</source>
      <translation>Demanda total</translation>
    </message>
    <message>
      <source>Expected demand served by the existing facilities alone</source>
      <translation>Demanda esperada que atienden solo las instalaciones existentes</translation>
    </message>
    <message>
      <source>Demand served while all roads stand</source>
      <translation>Demanda atendida mientras todas las vías resisten</translation>
    </message>
    <message>
      <source>Demand whose homes the named flood reaches</source>
      <translation>Demanda cuyas viviendas alcanza la inundación elegida</translation>
    </message>
    <message>
      <source>Demand served in the named flood</source>
      <translation>Demanda atendida en la inundación elegida</translation>
    </message>
    <message>
      <source>Proven upper bound</source>
      <translation>Cota superior demostrada</translation>
    </message>
    <message>
      <source>Proven lower bound on the cost</source>
      <translation>Cota inferior demostrada del coste</translation>
    </message>
    <message>
      <source>Total cost</source>
      <translation>Coste total</translation>
    </message>
    <message>
      <source>Proven optimal</source>
      <translation>Óptimo demostrado</translation>
    </message>
    <message>
      <source>Number of new facilities</source>
      <translation>Número de instalaciones nuevas</translation>
    </message>
    <message>
      <source>Number of components</source>
      <translation>Número de componentes</translation>
    </message>
    <message>
      <source>Number of problems</source>
      <translation>Número de problemas</translation>
    </message>
    <message>
      <source>Standard error</source>
      <translation>Error estándar</translation>
    </message>
    <message>
      <source>Expected demand in each disaster, separated by commas</source>
      <translation>Demanda esperada en cada desastre, separada por comas</translation>
    </message>
    <message>
      <source>Roads, or the points or polygons of sites.</source>
      <translation>Vías, o los puntos o polígonos de los sitios.</translation>
    </message>
    <message>
      <source>Roads or sites</source>
      <translation>Vías o sitios</translation>
    </message>
    <message>
      <source>Water depth. Maps may share a return period, as tiles do, and the deepest then counts.</source>
      <translation>Profundidad del agua. Varios mapas pueden compartir un periodo de retorno, como las teselas, y entonces cuenta la mayor profundidad.</translation>
    </message>
    <message>
      <source>Flood maps</source>
      <translation>Mapas de inundación</translation>
    </message>
    <message>
      <source>Return periods (years)</source>
      <translation>Periodos de retorno (años)</translation>
    </message>
    <message>
      <source>Separated by commas, in the order of the maps or of one map's bands. Left empty, they are read from names such as rp100.</source>
      <translation>Separados por comas, en el orden de los mapas o de las bandas de un mapa. Si se deja vacío, se leen de nombres como rp100.</translation>
    </message>
    <message>
      <source>Depth that closes a road (m)</source>
      <translation>Profundidad que cierra una vía (m)</translation>
    </message>
    <message>
      <source>Planning horizon (years)</source>
      <translation>Horizonte de planificación (años)</translation>
    </message>
    <message>
      <source>The plan is judged by the worst flood of so many years.</source>
      <translation>El plan se juzga por la peor inundación de ese número de años.</translation>
    </message>
    <message>
      <source>Polygons, beside or instead of the maps. Inside is deep water.</source>
      <translation>Polígonos, además de los mapas o en su lugar. Su interior cuenta como agua profunda.</translation>
    </message>
    <message>
      <source>Flood outlines</source>
      <translation>Zonas inundables</translation>
    </message>
    <message>
      <source>Return period field of the outlines</source>
      <translation>Campo de periodo de retorno de las zonas inundables</translation>
    </message>
    <message>
      <source>In years, and empty for land that never floods. Without it, the period is read from the layer's name.</source>
      <translation>En años, y vacío para el terreno que nunca se inunda. Sin él, el periodo se lee del nombre de la capa.</translation>
    </message>
    <message>
      <source>Exempt features</source>
      <translation>Objetos exentos</translation>
    </message>
    <message>
      <source>Features for which this expression is true always survive, such as bridges above a flood.</source>
      <translation>Los objetos para los que esta expresión es verdadera siempre resisten, como los puentes por encima de una inundación.</translation>
    </message>
    <message>
      <source>Cut roads where their survival changes</source>
      <translation>Cortar las vías donde cambia su probabilidad de resistir</translation>
    </message>
    <message>
      <source>Otherwise one wet cell closes a whole feature, however long it is.</source>
      <translation>De lo contrario, una sola celda inundada cierra un objeto entero, por largo que sea.</translation>
    </message>
    <message>
      <source>Multiply the hazard's values by</source>
      <translation>Multiplicar los valores de la amenaza por</translation>
    </message>
    <message>
      <source>Such as 0.01 for centimetres. If it is not set, a unit that the raster declares is converted.</source>
      <translation>Por ejemplo 0.01 para centímetros. Si no se indica, se convierte la unidad que declare el ráster.</translation>
    </message>
    <message>
      <source>Such as -9999, where the file does not declare it as no-data.</source>
      <translation>Por ejemplo -9999, si el archivo no lo declara como valor sin datos.</translation>
    </message>
    <message>
      <source>Cell value that means dry</source>
      <translation>Valor de celda que significa seco</translation>
    </message>
    <message>
      <source>Such as Fathom's -32767. It is deep in every flood.</source>
      <translation>Por ejemplo el -32767 de Fathom. Cuenta como agua profunda en todas las inundaciones.</translation>
    </message>
    <message>
      <source>Cell value that means permanent water</source>
      <translation>Valor de celda que significa agua permanente</translation>
    </message>
    <message>
      <source>The raster holds people per km²</source>
      <translation>El ráster contiene personas por km²</translation>
    </message>
    <message>
      <source>Otherwise it holds people per cell.</source>
      <translation>Si no, contiene personas por celda.</translation>
    </message>
    <message>
      <source>This needs the Python package “{name}”, which your QGIS lacks.</source>
      <translation>Se necesita el paquete de Python «{name}», que su QGIS no tiene.</translation>
    </message>
    <message>
      <source>This needs the Python package “{name}”, which your QGIS has but cannot load ({reason}).</source>
      <translation>Se necesita el paquete de Python «{name}», que su QGIS tiene pero no puede cargar ({reason}).</translation>
    </message>
    <message>
      <source>Then restart QGIS.</source>
      <translation>Después reinicie QGIS.</translation>
    </message>
    <message>
      <source>Some QGIS packages for macOS came without a working {name}. Install the newest release of QGIS, or QGIS with {name} from conda-forge or MacPorts.</source>
      <translation>Algunos paquetes de QGIS para macOS salieron sin un {name} que funcione. Instale la versión más reciente de QGIS, o QGIS con {name} desde conda-forge o MacPorts.</translation>
    </message>
    <message>
      <source>Install or reinstall python3-{name} in the OSGeo4W setup.</source>
      <translation>Instale o reinstale python3-{name} en el instalador de OSGeo4W.</translation>
    </message>
    <message>
      <source>Install or reinstall python3-{name}. For Flatpak, run: flatpak run --command=pip3 org.qgis.qgis install --user {name}.</source>
      <translation>Instale o reinstale python3-{name}. Con Flatpak, ejecute: flatpak run --command=pip3 org.qgis.qgis install --user {name}.</translation>
    </message>
    <message>
      <source>Roads</source>
      <translation>Vías</translation>
    </message>
    <message>
      <source>Joining tolerance (m)</source>
      <translation>Tolerancia de unión (m)</translation>
    </message>
    <message>
      <source>Lines join where they share a vertex within this distance, and a dead end this near a line joins it.</source>
      <translation>Las líneas se unen donde comparten un vértice dentro de esta distancia, y un extremo suelto así de cerca de una línea se une a ella.</translation>
    </message>
    <message>
      <source>Join lines wherever they cross</source>
      <translation>Unir las líneas dondequiera que se crucen</translation>
    </message>
    <message>
      <source>Otherwise lines that cross without a shared vertex are an overpass.</source>
      <translation>Si no, las líneas que se cruzan sin vértice común son un paso elevado.</translation>
    </message>
    <message>
      <source>Decimal mark in text fields</source>
      <translation>Separador decimal en campos de texto</translation>
    </message>
    <message>
      <source>Tell from the values</source>
      <translation>Deducir de los valores</translation>
    </message>
    <message>
      <source>Point (1,200.5)</source>
      <translation>Punto (1,200.5)</translation>
    </message>
    <message>
      <source>Comma (1.200,5)</source>
      <translation>Coma (1.200,5)</translation>
    </message>
    <message>
      <source>Needed only where numbers are stored as text and could be read both ways.</source>
      <translation>Solo hace falta si los números están guardados como texto y admiten las dos lecturas.</translation>
    </message>
    <message>
      <source>Probability field</source>
      <translation>Campo de probabilidad</translation>
    </message>
    <message>
      <source>Each road's chance of staying open, or of failing, as the hazard tools give it. Without it, all stand.</source>
      <translation>La probabilidad de que cada vía siga abierta, o de que falle, como la dan las herramientas de amenazas. Sin ella, todas resisten.</translation>
    </message>
    <message>
      <source>The field holds</source>
      <translation>El campo contiene</translation>
    </message>
    <message>
      <source>Survival, 0 to 1</source>
      <translation>Supervivencia, de 0 a 1</translation>
    </message>
    <message>
      <source>Failure, 0 to 1</source>
      <translation>Fallo, de 0 a 1</translation>
    </message>
    <message>
      <source>Survival in %</source>
      <translation>Supervivencia en %</translation>
    </message>
    <message>
      <source>Failure in %</source>
      <translation>Fallo en %</translation>
    </message>
    <message>
      <source>Survival where the field is empty</source>
      <translation>Supervivencia si el campo está vacío</translation>
    </message>
    <message>
      <source>From 0 to 1. If it is not set, an empty value is an error.</source>
      <translation>De 0 a 1. Si no se define, un valor vacío es un error.</translation>
    </message>
    <message>
      <source>The people or places to reach.</source>
      <translation>Las personas o los lugares que hay que alcanzar.</translation>
    </message>
    <message>
      <source>Demand field</source>
      <translation>Campo de demanda</translation>
    </message>
    <message>
      <source>Without it, each feature counts 1.</source>
      <translation>Sin él, cada objeto cuenta 1.</translation>
    </message>
    <message>
      <source>Survival field of the demand</source>
      <translation>Campo de probabilidad de resistir de la demanda</translation>
    </message>
    <message>
      <source>The chance, from 0 to 1, that the way from there to the road stands. Empty is 1.</source>
      <translation>La probabilidad, de 0 a 1, de que resista el camino desde ahí hasta la vía. Vacío equivale a 1.</translation>
    </message>
    <message>
      <source>Put demand and sites on</source>
      <translation>Situar la demanda y los sitios en</translation>
    </message>
    <message>
      <source>The nearest point of the nearest road</source>
      <translation>El punto más cercano de la vía más cercana</translation>
    </message>
    <message>
      <source>The nearest junction or line end</source>
      <translation>La intersección o el extremo de línea más cercano</translation>
    </message>
    <message>
      <source>Field of roads without stopping</source>
      <translation>Campo de vías sin parada</translation>
    </message>
    <message>
      <source>Roads with a true or non-zero value, such as motorways and bridges, are travelled but take no point.</source>
      <translation>Las vías con un valor verdadero o distinto de cero, como autopistas y puentes, se recorren pero no reciben puntos.</translation>
    </message>
    <message>
      <source>Ignore loose pieces of road shorter than (m)</source>
      <translation>Ignorar tramos sueltos de menos de (m)</translation>
    </message>
    <message>
      <source>No point is put on a component shorter than this, unless all are.</source>
      <translation>No se pone ningún punto en una componente más corta, salvo que todas lo sean.</translation>
    </message>
    <message>
      <source>Greatest distance to the roads</source>
      <translation>Distancia máxima a las vías</translation>
    </message>
    <message>
      <source>In metres. Demand that is farther away stays uncovered, and sites that far are left out.</source>
      <translation>En metros. La demanda más lejana queda sin cubrir, y los sitios así de lejanos se descartan.</translation>
    </message>
    <message>
      <source>At most this many. Sites that add nothing are not opened.</source>
      <translation>Como máximo estas. No se abren los sitios que no aportan nada.</translation>
    </message>
    <message>
      <source>Target (% of the demand)</source>
      <translation>Objetivo (% de la demanda)</translation>
    </message>
    <message>
      <source>The expected share to reach.</source>
      <translation>La parte que se espera alcanzar.</translation>
    </message>
    <message>
      <source>Or a budget</source>
      <translation>O un presupuesto</translation>
    </message>
    <message>
      <source>In the unit of the opening costs.</source>
      <translation>En la unidad de los costes de apertura.</translation>
    </message>
    <message>
      <source>Services for everyone during the flood, such as clinics or depots</source>
      <translation>Servicios para todos durante la inundación, como clínicas o almacenes</translation>
    </message>
    <message>
      <source>Shelters for flooded homes, reached on a warning</source>
      <translation>Refugios para hogares inundados, a los que se va al recibir la alerta</translation>
    </message>
    <message>
      <source>Shelters for flooded homes, reached as the water comes</source>
      <translation>Refugios para hogares inundados, a los que se va cuando llega el agua</translation>
    </message>
    <message>
      <source>On a warning, all roads still stand. As the water comes, those that flood before a home are closed to it.</source>
      <translation>Al recibir la alerta, todas las vías siguen abiertas. Cuando llega el agua, las que se inundan antes que una vivienda están cerradas para ella.</translation>
    </message>
    <message>
      <source>What the sites are for</source>
      <translation>Para qué son los sitios</translation>
    </message>
    <message>
      <source>One of the maps' return periods, taken as certain. Left empty, shelters are for the rarest flood, and services for the average over the planning horizon.</source>
      <translation>Uno de los periodos de retorno de los mapas, cuya inundación se da por segura. Si se deja vacío, los refugios se planifican para la inundación más rara, y los servicios, para el promedio del horizonte de planificación.</translation>
    </message>
    <message>
      <source>Plan for the flood of (years)</source>
      <translation>Planificar para la inundación de (años)</translation>
    </message>
    <message>
      <source>The people that each holds, existing ones too.</source>
      <translation>Las personas que caben en cada una, también en las existentes.</translation>
    </message>
    <message>
      <source>Where it has a value, it replaces the capacity of a facility.</source>
      <translation>Donde tiene valor, sustituye a la capacidad de una instalación.</translation>
    </message>
    <message>
      <source>Capacity field of the candidates</source>
      <translation>Campo de capacidad de los candidatos</translation>
    </message>
    <message>
      <source>Capacity field of the existing facilities</source>
      <translation>Campo de capacidad de las instalaciones existentes</translation>
    </message>
    <message>
      <source>Candidate sites</source>
      <translation>Sitios candidatos</translation>
    </message>
    <message>
      <source>Without them, every junction, line end and demand location is a candidate.</source>
      <translation>Sin ellos, son candidatos todas las intersecciones, extremos de línea y ubicaciones de demanda.</translation>
    </message>
    <message>
      <source>Survival field of the candidates</source>
      <translation>Campo de probabilidad de resistir de los candidatos</translation>
    </message>
    <message>
      <source>Without candidates, seek sites only where they cannot fail</source>
      <translation>Sin candidatos, buscar sitios solo donde no puedan fallar</translation>
    </message>
    <message>
      <source>Otherwise a site may be chosen that serves many on most days, and is lost in a rare disaster.</source>
      <translation>De lo contrario puede elegirse un sitio que atiende a muchos casi siempre y se pierde en un desastre poco frecuente.</translation>
    </message>
    <message>
      <source>The building's own chance, from 0 to 1. Where it has a value, it replaces the rule for facilities.</source>
      <translation>La probabilidad del propio edificio, de 0 a 1. Donde tiene valor, sustituye a la regla para instalaciones.</translation>
    </message>
    <message>
      <source>Always open, and not counted as new.</source>
      <translation>Siempre abiertas, y no cuentan como nuevas.</translation>
    </message>
    <message>
      <source>Existing facilities</source>
      <translation>Instalaciones existentes</translation>
    </message>
    <message>
      <source>Survival field of the existing facilities</source>
      <translation>Campo de probabilidad de resistir de las instalaciones existentes</translation>
    </message>
    <message>
      <source>Facilities in the disaster</source>
      <translation>Las instalaciones en el desastre</translation>
    </message>
    <message>
      <source>Always survive, as in the paper</source>
      <translation>Siempre resisten, como en el artículo</translation>
    </message>
    <message>
      <source>Last as long as the strongest road at their place</source>
      <translation>Duran tanto como la vía más resistente de su lugar</translation>
    </message>
    <message>
      <source>The way to the road</source>
      <translation>El camino hasta la vía</translation>
    </message>
    <message>
      <source>Is free</source>
      <translation>No cuenta</translation>
    </message>
    <message>
      <source>Counts against the radius</source>
      <translation>Cuenta para el radio</translation>
    </message>
    <message>
      <source>Its straight length, for demand and for sites. It has no effect without a radius, or with a cost field.</source>
      <translation>Su longitud en línea recta, para la demanda y los sitios. No tiene efecto sin radio ni con un campo de coste.</translation>
    </message>
    <message>
      <source>Speed on the way to the road (km/h)</source>
      <translation>Velocidad en el camino hasta la vía (km/h)</translation>
    </message>
    <message>
      <source>Radius (m, or minutes for the fastest path)</source>
      <translation>Radio (m, o minutos para la ruta más rápida)</translation>
    </message>
    <message>
      <source>The longest route from a facility to demand that counts. With a cost field, it is in that field's unit.</source>
      <translation>La ruta más larga que cuenta entre una instalación y la demanda. Con un campo de coste, va en la unidad de ese campo.</translation>
    </message>
    <message>
      <source>Path type</source>
      <translation>Tipo de ruta</translation>
    </message>
    <message>
      <source>Shortest</source>
      <translation>Más corta</translation>
    </message>
    <message>
      <source>Fastest</source>
      <translation>Más rápida</translation>
    </message>
    <message>
      <source>The radius is in metres for the shortest path, and in minutes for the fastest.</source>
      <translation>El radio va en metros para la ruta más corta y en minutos para la más rápida.</translation>
    </message>
    <message>
      <source>Cost field</source>
      <translation>Campo de coste</translation>
    </message>
    <message>
      <source>The cost of a whole feature, spread over its pieces by length. It replaces length and time.</source>
      <translation>El coste de un objeto entero, repartido entre sus tramos según la longitud. Sustituye a la longitud y al tiempo.</translation>
    </message>
    <message>
      <source>Speed field (km/h)</source>
      <translation>Campo de velocidad (km/h)</translation>
    </message>
    <message>
      <source>Text may have a unit: 30 mph.</source>
      <translation>El texto puede llevar unidad: 30 mph.</translation>
    </message>
    <message>
      <source>Default speed (km/h)</source>
      <translation>Velocidad predeterminada (km/h)</translation>
    </message>
    <message>
      <source>Direction field</source>
      <translation>Campo de sentido</translation>
    </message>
    <message>
      <source>Travel runs from the facility to the demand.</source>
      <translation>Se viaja de la instalación a la demanda.</translation>
    </message>
    <message>
      <source>Value for forward direction</source>
      <translation>Valor para el sentido directo</translation>
    </message>
    <message>
      <source>Value for backward direction</source>
      <translation>Valor para el sentido inverso</translation>
    </message>
    <message>
      <source>Value for both directions</source>
      <translation>Valor para ambos sentidos</translation>
    </message>
    <message>
      <source>Forward direction</source>
      <translation>Sentido directo</translation>
    </message>
    <message>
      <source>Backward direction</source>
      <translation>Sentido inverso</translation>
    </message>
    <message>
      <source>Both directions</source>
      <translation>Ambos sentidos</translation>
    </message>
    <message>
      <source>Default direction</source>
      <translation>Sentido predeterminado</translation>
    </message>
    <message>
      <source>Decay with distance</source>
      <translation>Decaimiento con la distancia</translation>
    </message>
    <message>
      <source>None: all within the radius counts fully</source>
      <translation>Ninguno: todo lo que está dentro del radio cuenta por entero</translation>
    </message>
    <message>
      <source>Linear: from all at the site to nothing at the radius</source>
      <translation>Lineal: desde todo en el sitio hasta nada en el radio</translation>
    </message>
    <message>
      <source>With decay, nearer is better. A radius beyond every journey gives the least total travel, the p-median.</source>
      <translation>Con decaimiento, más cerca es mejor. Un radio mayor que cualquier trayecto da el menor recorrido total: la p-mediana.</translation>
    </message>
    <message>
      <source>Money for raising a metre of road by up to a metre. Deeper water costs in proportion.</source>
      <translation>Lo que cuesta elevar un metro de vía hasta un metro de altura. Con agua más profunda, el coste crece en proporción.</translation>
    </message>
    <message>
      <source>Unit cost of road works</source>
      <translation>Coste unitario de las obras viales</translation>
    </message>
    <message>
      <source>A shorter stretch costs as much as this. Above 0, adjoining wet pieces of one road are built together.</source>
      <translation>Un tramo más corto cuesta lo mismo que uno de esta longitud. Si es mayor que 0, los tramos inundados contiguos de una misma vía se construyen juntos.</translation>
    </message>
    <message>
      <source>Left empty, it is that of the plan's road works, or else 50.</source>
      <translation>Si se deja vacío, es la de las obras viales del plan o, en su defecto, 50.</translation>
    </message>
    <message>
      <source>Least length of road works (m)</source>
      <translation>Longitud mínima de una obra vial (m)</translation>
    </message>
    <message>
      <source>Method</source>
      <translation>Método</translation>
    </message>
    <message>
      <source>Search for the optimum</source>
      <translation>Buscar el óptimo</translation>
    </message>
    <message>
      <source>Greedy only</source>
      <translation>Solo voraz</translation>
    </message>
    <message>
      <source>The greedy plan is quick, and always reaches at least 63 % of the optimum.</source>
      <translation>El plan voraz es rápido y siempre alcanza al menos el 63 % del óptimo.</translation>
    </message>
    <message>
      <source>Probability fields of further disasters</source>
      <translation>Campos de probabilidad de otros desastres</translation>
    </message>
    <message>
      <source>One field for each alternative disaster, of the same kind as the probability field.</source>
      <translation>Un campo por cada desastre alternativo, del mismo tipo que el campo de probabilidad.</translation>
    </message>
    <message>
      <source>Weights of the disasters</source>
      <translation>Pesos de los desastres</translation>
    </message>
    <message>
      <source>Separated by commas, the probability field's first, such as 3, 1. Equal if left empty.</source>
      <translation>Separados por comas, primero el del campo de probabilidad, como 3, 1. Iguales si se deja vacío.</translation>
    </message>
    <message>
      <source>Accepted gap (%)</source>
      <translation>Brecha aceptada (%)</translation>
    </message>
    <message>
      <source>The search stops once the plan is proven this close to the best. 0 asks for the optimum.</source>
      <translation>La búsqueda termina al demostrar que el plan está así de cerca del mejor. 0 pide el óptimo.</translation>
    </message>
    <message>
      <source>Time limit (s)</source>
      <translation>Límite de tiempo (s)</translation>
    </message>
    <message>
      <source>For the search. There is always a first plan, and the best so far is returned with its bound.</source>
      <translation>Para la búsqueda. Siempre hay un primer plan, y se devuelve el mejor hasta el momento con su cota.</translation>
    </message>
    <message>
      <source>Memory limit (MB)</source>
      <translation>Límite de memoria (MB)</translation>
    </message>
    <message>
      <source>The search keeps its table of sites and demand within this, and stops early if it must.</source>
      <translation>La búsqueda mantiene su tabla de sitios y demanda dentro de este límite, y se detiene antes si hace falta.</translation>
    </message>
    <message>
      <source>One page that needs no other file.</source>
      <translation>Una página que no necesita ningún otro archivo.</translation>
    </message>
    <message>
      <source>Report</source>
      <translation>Informe</translation>
    </message>
    <message>
      <source>HTML files</source>
      <translation>Archivos HTML</translation>
    </message>
    <message>
      <source>One file with all that was read and the plan, for the Planner and for “Ask a study”.</source>
      <translation>Un solo archivo con todo lo leído y el plan, para el Planificador y para «Consultar un estudio».</translation>
    </message>
    <message>
      <source>Study with this plan added</source>
      <translation>Estudio con este plan añadido</translation>
    </message>
    <message>
      <source>Title of the report</source>
      <translation>Título del informe</translation>
    </message>
    <message>
      <source>Name of the hazard</source>
      <translation>Nombre de la amenaza</translation>
    </message>
    <message>
      <source>For the report, such as: River flood.</source>
      <translation>Para el informe, por ejemplo: Crecida del río.</translation>
    </message>
    <message>
      <source>people</source>
      <translation>personas</translation>
    </message>
    <message>
      <source>Word for the demand</source>
      <translation>Palabra para la demanda</translation>
    </message>
    <message>
      <source>For the report and the summary, such as: people, pupils.</source>
      <translation>Para el informe y el resumen, por ejemplo: personas, alumnos.</translation>
    </message>
    <message>
      <source>Area field</source>
      <translation>Campo de área</translation>
    </message>
    <message>
      <source>Such as the district, to give results by.</source>
      <translation>Por ejemplo el distrito, para dar resultados por área.</translation>
    </message>
    <message>
      <source>Facilities</source>
      <translation>Instalaciones</translation>
    </message>
    <message>
      <source>Coverage of demand</source>
      <translation>Cobertura de la demanda</translation>
    </message>
    <message>
      <source>Coverage of roads</source>
      <translation>Cobertura de las vías</translation>
    </message>
    <message>
      <source>Who serves whom</source>
      <translation>Quién atiende a quién</translation>
    </message>
    <message>
      <source>A line from each demand to its facility.</source>
      <translation>Una línea de cada demanda a su instalación.</translation>
    </message>
    <message>
      <source>Catchments</source>
      <translation>Áreas de servicio</translation>
    </message>
    <message>
      <source>Needs the Python package shapely.</source>
      <translation>Necesita el paquete de Python shapely.</translation>
    </message>
    <message>
      <source>Coverage by area</source>
      <translation>Cobertura por área</translation>
    </message>
    <message>
      <source>Needs the area field.</source>
      <translation>Necesita el campo de área.</translation>
    </message>
    <message>
      <source>Coverage by number of facilities</source>
      <translation>Cobertura según el número de instalaciones</translation>
    </message>
    <message>
      <source>The disaster has one severity, and each road fails once the severity passes what it can bear. So weak roads fail together, and a route is as reliable as its weakest road. Expected demand is the demand that can still be reached, averaged over all severities.</source>
      <translation>El desastre tiene una sola gravedad, y cada vía falla cuando la gravedad supera lo que soporta. Así, las vías débiles fallan juntas, y una ruta es tan fiable como su vía más débil. La demanda esperada es la que aún puede alcanzarse, promediada sobre todas las gravedades.</translation>
    </message>
    <message>
      <source>A .osm.pbf or .osm file, the roads of a Geofabrik, HOT, QuickOSM, OSMnx or Overture download, or any other road layer.</source>
      <translation>Un archivo .osm.pbf o .osm, las vías de una descarga de Geofabrik, HOT, QuickOSM, OSMnx u Overture, o cualquier otra capa de vías.</translation>
    </message>
    <message>
      <source>Roads, from OpenStreetMap or elsewhere</source>
      <translation>Vías, de OpenStreetMap o de otra fuente</translation>
    </message>
    <message>
      <source>Travel</source>
      <translation>Desplazamiento</translation>
    </message>
    <message>
      <source>By car</source>
      <translation>En coche</translation>
    </message>
    <message>
      <source>On foot</source>
      <translation>A pie</translation>
    </message>
    <message>
      <source>Road class field</source>
      <translation>Campo de clase de vía</translation>
    </message>
    <message>
      <source>If it is not set, it is found by its name or its values. Without one, all roads have the same speed.</source>
      <translation>Si no se indica, se busca por su nombre o sus valores. Si no hay ninguno, todas las vías tienen la misma velocidad.</translation>
    </message>
    <message>
      <source>Speeds by class (km/h)</source>
      <translation>Velocidades por clase (km/h)</translation>
    </message>
    <message>
      <source>Only those to change, such as track=10, primary=60. A speed of 0 drops the class.</source>
      <translation>Solo las que cambian, como track=10, primary=60. Una velocidad de 0 descarta la clase.</translation>
    </message>
    <message>
      <source>Drive at this share of a speed limit (%)</source>
      <translation>Circular a esta parte del límite de velocidad (%)</translation>
    </message>
    <message>
      <source>For roads that have a maxspeed. Two thirds allows for junctions and traffic.</source>
      <translation>Para las vías con maxspeed. Dos tercios tiene en cuenta los cruces y el tráfico.</translation>
    </message>
    <message>
      <source>Start here</source>
      <translation>Empiece aquí</translation>
    </message>
    <message>
      <source>Prepare data</source>
      <translation>Preparar datos</translation>
    </message>
    <message>
      <source>Choose sites</source>
      <translation>Elegir sitios</translation>
    </message>
    <message>
      <source>Choose roads</source>
      <translation>Elegir vías</translation>
    </message>
    <message>
      <source>Examine</source>
      <translation>Examinar</translation>
    </message>
    <message>
      <source>facility,location,allocation,shelter,depot,clinic,disaster,network,road,coverage</source>
      <translation>instalación,localización,asignación,refugio,almacén,clínica,desastre,red,vía,cobertura</translation>
    </message>
    <message>
      <source>Cancelled. No result was written.</source>
      <translation>Cancelado. No se escribió ningún resultado.</translation>
    </message>
    <message>
      <source>Give a layer of candidate sites or fewer of them, choose a smaller radius, or aggregate the demand.</source>
      <translation>Indique una capa de sitios candidatos o use menos, elija un radio menor o agregue la demanda.</translation>
    </message>
    <message>
      <source>The computer ran out of memory.</source>
      <translation>El equipo se quedó sin memoria.</translation>
    </message>
    <message>
      <source>This job needs about {needed} MB of memory and may use {limit} MB. {advice} If the computer has more free memory, raise “Memory limit” (MEMORY_LIMIT).</source>
      <translation>Este trabajo necesita unos {needed} MB de memoria y puede usar {limit} MB. {advice} Si el equipo tiene más memoria libre, aumente «Límite de memoria» (MEMORY_LIMIT).</translation>
    </message>
    <message>
      <source>{path} holds several layers that would do. Choose one, by adding {choices} to the path.</source>
      <translation>{path} contiene varias capas que servirían. Elija una, añadiendo {choices} a la ruta.</translation>
    </message>
    <message>
      <source>From {path}, these layers are read: {layers}.</source>
      <translation>De {path} se leen estas capas: {layers}.</translation>
    </message>
    <message>
      <source>{path} holds further layers that would do, which are not read: {layers}. To read another, add {choices} to the path. To read them all, merge them first.</source>
      <translation>{path} contiene otras capas que servirían y que no se leen: {layers}. Para leer otra, añada {choices} a la ruta. Para leerlas todas, únalas antes.</translation>
    </message>
    <message>
      <source>Without flood maps, every road stands: this plan is for an ordinary day.</source>
      <translation>Sin mapas de inundación, todas las vías resisten: este plan es para un día normal.</translation>
    </message>
    <message>
      <source>choose either this or {field}.</source>
      <translation>elija esto o {field}, pero no ambos.</translation>
    </message>
    <message>
      <source>set either this or {parameter}, not both.</source>
      <translation>indique esto o {parameter}, pero no ambos.</translation>
    </message>
    <message>
      <source>Kept pieces of road</source>
      <translation>Tramos de vía mantenidos</translation>
    </message>
    <message>
      <source>Vetoed pieces of road</source>
      <translation>Tramos de vía vetados</translation>
    </message>
    <message>
      <source>Kept sites</source>
      <translation>Sitios mantenidos</translation>
    </message>
    <message>
      <source>{layer}, selected features only</source>
      <translation>{layer}, solo los objetos seleccionados</translation>
    </message>
    <message>
      <source>yes</source>
      <translation>sí</translation>
    </message>
    <message>
      <source>no</source>
      <translation>no</translation>
    </message>
    <message>
      <source>this needs the layer {layer}.</source>
      <translation>requiere la capa {layer}.</translation>
    </message>
    <message>
      <source>this needs {parameter}.</source>
      <translation>esto necesita {parameter}.</translation>
    </message>
    <message>
      <source>Without a {parameter}, every road stands: this result is for an ordinary day.</source>
      <translation>Sin {parameter}, todas las vías resisten: este resultado es para un día normal.</translation>
    </message>
    <message>
      <source>One-way streets count only with a radius. Set a very large one to respect them.</source>
      <translation>Las vías de sentido único solo cuentan con un radio. Defina uno muy grande para respetarlas.</translation>
    </message>
    <message>
      <source>this study has no areas. Make it with an area field.</source>
      <translation>este estudio no tiene áreas. Créelo con un campo de área.</translation>
    </message>
    <message>
      <source>“{text}” does not fit. Give one weight for each disaster ({count} here), separated by commas, with a point for decimals, none negative and not all zero.</source>
      <translation>«{text}» no es válido. Dé un peso por desastre (aquí {count}), separados por comas, con punto decimal, ninguno negativo y no todos cero.</translation>
    </message>
    <message>
      <source>single roads are not ranked with capacities or decay. Leave this output out.</source>
      <translation>las vías sueltas no se clasifican con capacidades o decaimiento. Omita esta salida.</translation>
    </message>
    <message>
      <source>Today</source>
      <translation>Hoy</translation>
    </message>
    <message>
      <source>the study has no plan “{name}”. Choose one of these: {names}.</source>
      <translation>el estudio no tiene el plan «{name}». Elija uno de estos: {names}.</translation>
    </message>
    <message>
      <source>Sites that are kept as in the study: {count}.</source>
      <translation>Sitios que se mantienen como en el estudio: {count}.</translation>
    </message>
    <message>
      <source>Areas that are avoided as in the study: {count}.</source>
      <translation>Áreas que se evitan como en el estudio: {count}.</translation>
    </message>
    <message>
      <source>Prepare OpenStreetMap roads</source>
      <translation>Preparar vías de OpenStreetMap</translation>
    </message>
    <message>
      <source>Keeps the ways of an OpenStreetMap download that a car or a walker can use, and gives each a speed and a direction.</source>
      <translation>Conserva las vías de una descarga de OpenStreetMap que puede usar un coche o un peatón, y da a cada una velocidad y sentido.</translation>
    </message>
    <message>
      <source>Coasts, streams, planned roads and ways that are closed or private are dropped, and counted in the log. Bridges are marked so that a flood passes under them. Motorways, bridges, tunnels and ferries are marked so that no demand or site is put on them.</source>
      <translation>Las costas, los arroyos y las vías previstas, cerradas o privadas se descartan y se cuentan en el registro. Los puentes se marcan para que la inundación pase por debajo. Las autopistas, los puentes, los túneles y los transbordadores se marcan para que no reciban demanda ni sitios.</translation>
    </message>
    <message>
      <source>A car drives at a road's speed limit. Without one, the speeds in km/h are: {speeds}.</source>
      <translation>Un coche circula al límite de velocidad de la vía. Si no lo hay, las velocidades en km/h son: {speeds}.</translation>
    </message>
    <message>
      <source>A walker makes 4 km/h, 2 on steps and 10 on a ferry, and may go against one-way streets.</source>
      <translation>Un peatón avanza a 4 km/h, a 2 por escaleras y a 10 en transbordador, y puede ir contra el sentido de la calle.</translation>
    </message>
    <message>
      <source>Prepared roads</source>
      <translation>Vías preparadas</translation>
    </message>
    <message>
      <source>choose either this, {areas} or {field}.</source>
      <translation>elija esto, {areas} o {field}.</translation>
    </message>
    <message>
      <source>Hazard intensity</source>
      <translation>Intensidad de la amenaza</translation>
    </message>
    <message>
      <source>an own curve needs a median above zero. Set it, or choose a preset.</source>
      <translation>una curva propia necesita una mediana mayor que cero. Defínala o elija un preajuste.</translation>
    </message>
    <message>
      <source>{parameter} is not used with this preset.</source>
      <translation>{parameter} no se usa con este preajuste.</translation>
    </message>
    <message>
      <source>The dispersion of {value} is your assumption: the preset itself is a plain threshold.</source>
      <translation>La dispersión de {value} es un supuesto suyo: el preajuste en sí es un simple umbral.</translation>
    </message>
    <message>
      <source>“{value}” is no Hazus bridge class. Use HWB1 to HWB28, or empty it if this is no bridge.</source>
      <translation>«{value}» no es una clase de puente de Hazus. Use de HWB1 a HWB28, o déjelo vacío si no es un puente.</translation>
    </message>
    <message>
      <source>Features without a bridge class, which do not fail: {count}.</source>
      <translation>Objetos sin clase de puente, que no fallan: {count}.</translation>
    </message>
    <message>
      <source>Features with an empty intensity, which are not exposed: {count}.</source>
      <translation>Objetos con intensidad vacía, que no están expuestos: {count}.</translation>
    </message>
    <message>
      <source>“{layer}” has no return period, so it is taken to happen for certain.</source>
      <translation>«{layer}» no tiene periodo de retorno, así que se da por segura.</translation>
    </message>
    <message>
      <source>Return periods in years: {maps}.</source>
      <translation>Periodos de retorno en años: {maps}.</translation>
    </message>
    <message>
      <source>“{layer}” has {count} bands. Give a period for each, or one for the first alone.</source>
      <translation>«{layer}» tiene {count} bandas. Indique un periodo para cada una, o uno solo para usar únicamente la primera.</translation>
    </message>
    <message>
      <source>{value} is no return period. Give years, at least 1, or empty it for land that never floods.</source>
      <translation>{value} no es un periodo de retorno. Indique años, al menos 1, o déjelo vacío para el terreno que nunca se inunda.</translation>
    </message>
    <message>
      <source>no polygon of “{layer}” has a return period.</source>
      <translation>ningún polígono de «{layer}» tiene periodo de retorno.</translation>
    </message>
    <message>
      <source>“{layer}”: inside its polygons is deep water, and outside is dry.</source>
      <translation>«{layer}»: el interior de sus polígonos cuenta como agua profunda, y el exterior, como seco.</translation>
    </message>
    <message>
      <source>“{text}” does not fit. Give years, at least 1, with commas only between them: 10, 100, 1000.</source>
      <translation>«{text}» no es válido. Indique años, al menos 1, con comas solo entre un valor y otro: 10, 100, 1000.</translation>
    </message>
    <message>
      <source>“{text}” does not fit. Give one period for each map ({count} here) or for each band, or one for all tiles of one flood.</source>
      <translation>«{text}» no es válido. Indique un periodo por mapa (aquí {count}) o por banda, o uno solo para todas las teselas de una misma inundación.</translation>
    </message>
    <message>
      <source>the name “{layer}” does not tell one return period, as rp100, 1in100 or 100yr would. Rename it, or give the periods here. A flood that is sure to come has the period 1.</source>
      <translation>el nombre «{layer}» no indica un único periodo de retorno, como harían rp100, 1in100 o 100yr. Cámbielo o indique aquí los periodos. Una inundación que llegará con certeza tiene el periodo 1.</translation>
    </message>
    <message>
      <source>The {rare}-year map is the rarer flood, but closes less than the {common}-year one. Check the periods.</source>
      <translation>El mapa de {rare} años es el de la inundación más rara, pero cierra menos que el de {common} años. Revise los periodos.</translation>
    </message>
    <message>
      <source>Chance of standing</source>
      <translation>Probabilidad de resistir</translation>
    </message>
    <message>
      <source>Closed from this return period on</source>
      <translation>Cerrada desde este periodo de retorno</translation>
    </message>
    <message>
      <source>Greatest depth (m)</source>
      <translation>Profundidad máxima (m)</translation>
    </message>
    <message>
      <source>Features not exposed: {outside} outside the raster, {no_data} on no-data only, {shapeless} without a line.</source>
      <translation>Objetos no expuestos: {outside} fuera del ráster, {no_data} solo sobre celdas sin datos, {shapeless} sin línea.</translation>
    </message>
    <message>
      <source>The hazard reaches {value} {unit}, which is hardly possible. If it is in another unit, set {factor}: 0.01 for centimetres. If that value is a code, give it as {dry} or {water}.</source>
      <translation>La amenaza llega a {value} {unit}, lo que apenas es posible. Si está en otra unidad, defina {factor}: 0.01 para centímetros. Si ese valor es un código, indíquelo como {dry} o {water}.</translation>
    </message>
    <message>
      <source>The road that it is a piece of</source>
      <translation>La vía de la que es un tramo</translation>
    </message>
    <message>
      <source>Its share of that road's length</source>
      <translation>Su parte de la longitud de esa vía</translation>
    </message>
    <message>
      <source>Cut where their survival changes, they make {count} pieces.</source>
      <translation>Cortadas donde cambia su probabilidad de resistir, dan {count} tramos.</translation>
    </message>
    <message>
      <source>Nothing can fail. Check the hazard's unit, the threshold, and that this is the right map.</source>
      <translation>Nada puede fallar. Revise la unidad de la amenaza, el umbral y que este sea el mapa correcto.</translation>
    </message>
    <message>
      <source>Everything can fail. Check the hazard's unit and the threshold, and its no-data value.</source>
      <translation>Todo puede fallar. Revise la unidad de la amenaza, el umbral y su valor sin datos.</translation>
    </message>
    <message>
      <source>Of {count} features, {at_risk} can fail and {lost} fail for certain. Exempt: {exempt}.</source>
      <translation>De {count} objetos, {at_risk} pueden fallar y {lost} fallan con certeza. Exentos: {exempt}.</translation>
    </message>
    <message>
      <source>The new result is the field “survival”. These fields of the input get the suffix “_in”: {fields}.</source>
      <translation>El nuevo resultado es el campo «survival». Estos campos de la entrada reciben el sufijo «_in»: {fields}.</translation>
    </message>
    <message>
      <source>Raster “{layer}” declares the unit “{declared}”, but its values are taken to be in {unit}.</source>
      <translation>El ráster «{layer}» declara la unidad «{declared}», pero sus valores se toman en {unit}.</translation>
    </message>
    <message>
      <source>Raster “{layer}” is converted from “{declared}” to {unit}.</source>
      <translation>El ráster «{layer}» se convierte de «{declared}» a {unit}.</translation>
    </message>
    <message>
      <source>layer “{layer}”, feature {feature}</source>
      <translation>capa «{layer}», objeto {feature}</translation>
    </message>
    <message>
      <source>no road</source>
      <translation>no es una vía</translation>
    </message>
    <message>
      <source>Layer “{layer}” has no way that can be used in this mode. Dropped: {reasons}.</source>
      <translation>La capa «{layer}» no tiene ninguna vía utilizable en este modo. Descartadas: {reasons}.</translation>
    </message>
    <message>
      <source>Barriers that close a way, such as bollards: {count}.</source>
      <translation>Barreras que cierran una vía, como bolardos: {count}.</translation>
    </message>
    <message>
      <source>Speed (km/h)</source>
      <translation>Velocidad (km/h)</translation>
    </message>
    <message>
      <source>Direction of travel</source>
      <translation>Sentido de circulación</translation>
    </message>
    <message>
      <source>Bridge</source>
      <translation>Puente</translation>
    </message>
    <message>
      <source>Motorway, bridge, tunnel or ferry</source>
      <translation>Autopista, puente, túnel o transbordador</translation>
    </message>
    <message>
      <source>Tunnel or ferry</source>
      <translation>Túnel o transbordador</translation>
    </message>
    <message>
      <source>Layer “{layer}”: merged edges that are a bridge or a tunnel perhaps only in part, and so flood like any road: {count}, with {length} km. Export from OSMnx with simplify=False, or simplify with edge_attrs_differ=['bridge', 'tunnel'].</source>
      <translation>Capa «{layer}»: tramos fusionados que quizá solo en parte son puente o túnel, y que por eso se inundan como cualquier vía: {count}, con {length} km. Exporte desde OSMnx con simplify=False, o simplifique con edge_attrs_differ=['bridge', 'tunnel'].</translation>
    </message>
    <message>
      <source>Layer “{layer}”: {share} of the ways are bridges, which no flood closes. That is unusually many. Check that the field “bridge” is empty or “no” for all other roads.</source>
      <translation>Capa «{layer}»: el {share} de las vías son puentes, que ninguna inundación cierra. Son más de lo habitual. Compruebe que el campo «bridge» está vacío o vale «no» en todas las demás vías.</translation>
    </message>
    <message>
      <source>“{text}” does not fit. Write pairs such as track=10, primary=60. The classes are: {classes}.</source>
      <translation>«{text}» no es válido. Escriba pares como track=10, primary=60. Las clases son: {classes}.</translation>
    </message>
    <message>
      <source>Ways kept: {count}, of which {one_way} are one-way, {bridges} bridges and {limits} have a speed limit.</source>
      <translation>Vías conservadas: {count}, de las que {one_way} son de sentido único, {bridges} son puentes y {limits} tienen límite de velocidad.</translation>
    </message>
    <message>
      <source>Ways dropped: {count}. By reason: {reasons}.</source>
      <translation>Vías descartadas: {count}. Por motivo: {reasons}.</translation>
    </message>
    <message>
      <source>These tags could not be read, so the road's class decides: {tags}.</source>
      <translation>No se pudieron leer estas etiquetas, así que decide la clase de la vía: {tags}.</translation>
    </message>
    <message>
      <source>Layer “{layer}” has no field of road classes that could be found, so every line is a road at {speed} km/h. Choose one under “Road class field” (CLASS_FIELD), or give another speed in “Speeds by class” (SPEEDS), such as road=30.</source>
      <translation>En la capa «{layer}» no se encontró ningún campo de clases de vía, así que cada línea es una vía a {speed} km/h. Elija uno en «Campo de clase de vía» (CLASS_FIELD), o indique otra velocidad en «Velocidades por clase» (SPEEDS), como road=30.</translation>
    </message>
    <message>
      <source>The road classes are read from the field “{field}”.</source>
      <translation>Las clases de vía se leen del campo «{field}».</translation>
    </message>
    <message>
      <source>These classes of the field “{field}” are not OpenStreetMap's, so they are roads at {speed} km/h: {classes}. Give their speeds in “Speeds by class” (SPEEDS), where 0 drops a class, or choose another “Road class field” (CLASS_FIELD).</source>
      <translation>Estas clases del campo «{field}» no son de OpenStreetMap, así que son vías a {speed} km/h: {classes}. Indique sus velocidades en «Velocidades por clase» (SPEEDS), donde 0 descarta una clase, o elija otro «Campo de clase de vía» (CLASS_FIELD).</translation>
    </message>
    <message>
      <source>So many points make the solvers slow. Set {size}, or give {area}.</source>
      <translation>Tantos puntos hacen lenta la resolución. Ajuste {size} o indique {area}.</translation>
    </message>
    <message>
      <source>Raster “{layer}” gives {count} points, each for about {width} by {height} m, with {total} in all.</source>
      <translation>El ráster «{layer}» da {count} puntos, cada uno para unos {width} por {height} m, con {total} en total.</translation>
    </message>
    <message>
      <source>Raster “{layer}” is taken to hold people per cell, {total} in all, but its name, unit or values suggest a density. If it holds people per km², switch on {density}.</source>
      <translation>Se supone que el ráster «{layer}» contiene personas por celda, {total} en total, pero su nombre, su unidad o sus valores sugieren una densidad. Si contiene personas por km², active {density}.</translation>
    </message>
    <message>
      <source>Raster “{layer}” holds nobody there: no cell above zero has its centre in the area. Check that the layers show the same place, and that each has the right CRS.</source>
      <translation>El ráster «{layer}» no tiene a nadie ahí: ninguna celda mayor que cero tiene su centro en el área. Compruebe que las capas muestran el mismo lugar y que cada una tiene el SRC correcto.</translation>
    </message>
    <message>
      <source>Flooded from this return period on</source>
      <translation>Se inunda desde este periodo de retorno</translation>
    </message>
    <message>
      <source>nothing of “{layer}” lies inside it. Check both layers' CRS.</source>
      <translation>nada de «{layer}» queda en su interior. Revise el SRC de ambas capas.</translation>
    </message>
    <message>
      <source>Layer “{layer}”: features outside the area, which do not count: {count}.</source>
      <translation>Capa «{layer}»: objetos fuera del área, que no cuentan: {count}.</translation>
    </message>
    <message>
      <source>The population counts up to {distance} m around the rectangle that holds the roads.</source>
      <translation>La población cuenta hasta {distance} m alrededor del rectángulo que contiene las vías.</translation>
    </message>
    <message>
      <source>Plan from downloads</source>
      <translation>Planificar desde descargas</translation>
    </message>
    <message>
      <source>Places clinics, depots or shelters for a flood, straight from downloaded files: roads, people and flood maps.</source>
      <translation>Ubica clínicas, almacenes o refugios para una inundación, directamente desde archivos descargados: vías, población y mapas de inundación.</translation>
    </message>
    <message>
      <source>Services are for everyone who can still be reached during the flood. Shelters are for the people whose homes flood, and stand on ground that every map leaves dry.</source>
      <translation>Los servicios son para todos aquellos a quienes aún se puede llegar durante la inundación. Los refugios son para las personas cuyas viviendas se inundan, y se sitúan en terreno que queda seco en todos los mapas.</translation>
    </message>
    <message>
      <source>Bridges stand above the water, the walk to the road counts, and a flooded facility serves nobody. Without candidate sites, new ones go only where no map floods them.</source>
      <translation>Los puentes quedan sobre el agua, el camino hasta la vía cuenta y una instalación inundada no atiende a nadie. Sin sitios candidatos, las nuevas van solo donde ningún mapa las inunda.</translation>
    </message>
    <message>
      <source>A single flood map without a return period is a flood that happens for certain. Without any map, the plan is for an ordinary day. For other hazards and more choices, run the tools one by one.</source>
      <translation>Un único mapa sin periodo de retorno es una inundación segura. Sin ningún mapa, el plan es para un día normal. Para otras amenazas y más opciones, ejecute las herramientas una a una.</translation>
    </message>
    <message>
      <source>Longest journey (minutes)</source>
      <translation>Trayecto más largo (minutos)</translation>
    </message>
    <message>
      <source>People, as a raster (or as points, below)</source>
      <translation>Población, como ráster (o como puntos, abajo)</translation>
    </message>
    <message>
      <source>People, as points or polygons</source>
      <translation>Población, como puntos o polígonos</translation>
    </message>
    <message>
      <source>Their number of people</source>
      <translation>Su número de personas</translation>
    </message>
    <message>
      <source>Only its people count, and new sites lie inside.</source>
      <translation>Solo cuenta su población, y los sitios nuevos quedan dentro.</translation>
    </message>
    <message>
      <source>Name field of the area</source>
      <translation>Campo de nombre del área</translation>
    </message>
    <message>
      <source>Its polygons are then the districts.</source>
      <translation>Sus polígonos son entonces los distritos.</translation>
    </message>
    <message>
      <source>A building in so much water is flooded.</source>
      <translation>Con esta profundidad de agua, un edificio está inundado.</translation>
    </message>
    <message>
      <source>Depth that floods a site (m)</source>
      <translation>Profundidad que inunda un sitio (m)</translation>
    </message>
    <message>
      <source>Otherwise no shelter stands where no flood map reaches.</source>
      <translation>Si no, no se sitúa ningún refugio fuera de los mapas de inundación.</translation>
    </message>
    <message>
      <source>Ground outside the maps is dry</source>
      <translation>El terreno fuera de los mapas está seco</translation>
    </message>
    <message>
      <source>For the population. If it is not set, it grows with the journey, from 100 to 500 m.</source>
      <translation>Para la población. Si no se indica, crece con el trayecto, de 100 a 500 m.</translation>
    </message>
    <message>
      <source>Solve with capacities and costs</source>
      <translation>Resolver con capacidades y costes</translation>
    </message>
    <message>
      <source>Chooses how many facilities to open and where, so that their opening costs plus a penalty for the expected unserved demand are least.</source>
      <translation>Elige cuántas instalaciones abrir y dónde, para minimizar sus costes de apertura más una penalización por la demanda esperada no atendida.</translation>
    </message>
    <message>
      <source>At each severity, the open capacity serves as much demand as it can reach, within the radius if there is one. A demand point may be shared between facilities. Give the capacity in the unit of the demand, and the penalty in the unit of the opening cost.</source>
      <translation>Para cada gravedad, la capacidad abierta atiende toda la demanda que puede alcanzar, dentro del radio si lo hay. Un punto de demanda puede repartirse entre instalaciones. Indique la capacidad en la unidad de la demanda y la penalización en la del coste de apertura.</translation>
    </message>
    <message>
      <source>With one capacity, one disaster and no radius the answer is exact. Otherwise it comes with a proven lower bound on the cost.</source>
      <translation>Con una sola capacidad, un solo desastre y sin radio, la respuesta es exacta. En otro caso lleva una cota inferior demostrada del coste.</translation>
    </message>
    <message>
      <source>Where it has a value, it replaces the number above.</source>
      <translation>Donde tiene valor, sustituye al número de arriba.</translation>
    </message>
    <message>
      <source>Needed unless a field gives every site its own.</source>
      <translation>Necesaria salvo que un campo dé la suya a cada sitio.</translation>
    </message>
    <message>
      <source>Cost of opening a facility</source>
      <translation>Coste de abrir una instalación</translation>
    </message>
    <message>
      <source>Penalty for each unit of unserved demand</source>
      <translation>Penalización por unidad de demanda no atendida</translation>
    </message>
    <message>
      <source>Opening cost field of the candidates</source>
      <translation>Campo de coste de apertura de los candidatos</translation>
    </message>
    <message>
      <source>Solve for a target or a budget</source>
      <translation>Resolver para un objetivo o un presupuesto</translation>
    </message>
    <message>
      <source>Finds the fewest or cheapest facilities that still reach a given share of the demand after a disaster, or the best plan for a sum of money.</source>
      <translation>Busca las instalaciones, en menor número o más baratas, que siguen alcanzando una parte dada de la demanda tras un desastre, o el mejor plan para una suma de dinero.</translation>
    </message>
    <message>
      <source>Give either a target or a budget. Without an opening cost field each site costs 1, so a target asks for the fewest sites. The radius is optional.</source>
      <translation>Indique un objetivo o un presupuesto. Sin campo de coste de apertura cada sitio cuesta 1, de modo que un objetivo pide el menor número de sitios. El radio es opcional.</translation>
    </message>
    <message>
      <source>A target comes with a proven lower bound on the cost, and a budget with a proven upper bound on the demand.</source>
      <translation>Un objetivo lleva una cota inferior demostrada del coste, y un presupuesto, una cota superior demostrada de la demanda.</translation>
    </message>
    <message>
      <source>Without it, each site costs 1.</source>
      <translation>Sin él, cada sitio cuesta 1.</translation>
    </message>
    <message>
      <source>Solve MAX-EXP-COVER</source>
      <translation>Resolver MAX-EXP-COVER</translation>
    </message>
    <message>
      <source>Places facilities so that the most demand is still connected to one of them after a disaster, however long the route.</source>
      <translation>Sitúa instalaciones para que la mayor demanda siga conectada a alguna de ellas tras un desastre, por larga que sea la ruta.</translation>
    </message>
    <message>
      <source>The answer is exact. Of equally good sites, the one nearest the demand it serves is chosen. If distance matters, use “Solve with radius R”.</source>
      <translation>La respuesta es exacta. Entre sitios igual de buenos se elige el más cercano a la demanda que atiende. Si la distancia importa, use «Resolver con radio R».</translation>
    </message>
    <message>
      <source>With further disasters (under Advanced), one plan is searched for all of them, and the accepted gap and the time limit apply.</source>
      <translation>Con otros desastres (en Avanzado) se busca un solo plan para todos, y se aplican la brecha aceptada y el límite de tiempo.</translation>
    </message>
    <message>
      <source>Greedy</source>
      <translation>Voraz</translation>
    </message>
    <message>
      <source>Dynamic programming</source>
      <translation>Programación dinámica</translation>
    </message>
    <message>
      <source>Both are exact.</source>
      <translation>Ambos son exactos.</translation>
    </message>
    <message>
      <source>Solve with radius R</source>
      <translation>Resolver con radio R</translation>
    </message>
    <message>
      <source>Places facilities so that the most demand can still be reached within a distance or a travel time after a disaster. Detours count, as long as they fit the radius.</source>
      <translation>Sitúa instalaciones para que la mayor demanda pueda alcanzarse aún dentro de una distancia o un tiempo de viaje tras un desastre. Los rodeos cuentan mientras quepan en el radio.</translation>
    </message>
    <message>
      <source>Every result comes with a proven bound that no plan can beat. The search stops when the plan is within the accepted gap of that bound, or at the time limit.</source>
      <translation>Cada resultado lleva una cota demostrada que ningún plan puede superar. La búsqueda termina cuando el plan queda dentro de la brecha aceptada respecto a esa cota, o al agotarse el tiempo.</translation>
    </message>
    <message>
      <source>On a large city, a layer of candidate sites or a wider accepted gap makes the run much faster. Speeds and one-way streets are under Advanced.</source>
      <translation>En una ciudad grande, una capa de sitios candidatos o una brecha aceptada mayor acelera mucho la ejecución. Las velocidades y los sentidos únicos están en Avanzado.</translation>
    </message>
    <message>
      <source>Strengthen roads on a budget</source>
      <translation>Reforzar vías con un presupuesto</translation>
    </message>
    <message>
      <source>Chooses the roads to raise or reinforce, so that the existing facilities can still reach the most demand after a disaster: within the radius, or without one however long the route. It finds whole corridors, in which no single road would help.</source>
      <translation>Elige las vías que elevar o reforzar, para que las instalaciones existentes sigan alcanzando la mayor demanda tras un desastre: dentro del radio o, sin él, por larga que sea la ruta. Encuentra corredores enteros, en los que ninguna vía ayudaría por sí sola.</translation>
    </message>
    <message>
      <source>A strengthened feature survives for certain, and is paid for whole. On roads that a hazard tool has cut, that is only the wet stretch. A facility that can fail stays as exposed as it was.</source>
      <translation>Un objeto reforzado resiste con seguridad y se paga entero. En las vías cortadas por una herramienta de amenaza, es solo el tramo inundado. Una instalación que puede fallar sigue igual de expuesta.</translation>
    </message>
    <message>
      <source>The plan comes with a proven bound that no plan can beat. The ranking gives what each road gains by itself.</source>
      <translation>El plan lleva una cota demostrada que ningún plan puede superar. La clasificación da lo que gana cada vía por sí sola.</translation>
    </message>
    <message>
      <source>In the unit of the costs. Without any, metres of road, which count more under deep water.</source>
      <translation>En la unidad de los costes. Si no los hay, metros de vía, que cuentan más bajo agua profunda.</translation>
    </message>
    <message>
      <source>Budget</source>
      <translation>Presupuesto</translation>
    </message>
    <message>
      <source>For a whole feature. Where it is empty, the road cannot be strengthened. Without it, the length.</source>
      <translation>Para un objeto entero. Donde está vacío, la vía no se puede reforzar. Sin él, la longitud.</translation>
    </message>
    <message>
      <source>Cost of strengthening</source>
      <translation>Coste del refuerzo</translation>
    </message>
    <message>
      <source>Metres of water. Without a cost field, a road under more than 1 m costs in proportion.</source>
      <translation>Metros de agua. Sin campo de coste, una vía bajo más de 1 m cuesta en proporción a la profundidad.</translation>
    </message>
    <message>
      <source>Depth field</source>
      <translation>Campo de profundidad</translation>
    </message>
    <message>
      <source>Coverage by budget</source>
      <translation>Cobertura según el presupuesto</translation>
    </message>
    <message>
      <source>Estimate link survival from a hazard</source>
      <translation>Estimar supervivencia de tramos ante una amenaza</translation>
    </message>
    <message>
      <source>Gives each road or site the chance of staying open, from a raster, polygons or a field.</source>
      <translation>Da a cada vía o sitio la probabilidad de seguir abierto, a partir de un ráster, de polígonos o de un campo.</translation>
    </message>
    <message>
      <source>A road takes the worst value of all raster cells that it crosses. No-data, empty values and places outside the raster mean not exposed: survival 1.</source>
      <translation>Cada vía toma el peor valor de todas las celdas que cruza. Las celdas sin datos, los valores vacíos y los lugares fuera del ráster significan sin exposición: supervivencia 1.</translation>
    </message>
    <message>
      <source>Own curve: survival is 1 − Φ(ln(intensity / median) / dispersion), with the median in the unit of the hazard. With no dispersion, a road is closed from the median on and open below it.</source>
      <translation>Curva propia: la supervivencia es 1 − Φ(ln(intensidad / mediana) / dispersión), con la mediana en la unidad de la amenaza. Sin dispersión, una vía se cierra desde la mediana y sigue abierta por debajo.</translation>
    </message>
    <message>
      <source>Flood presets need water depth in metres. Roads close to cars from 0.3 m (Pregnolato et al. 2017), and to emergency vehicles from about 0.6 m, a rule of thumb. These are thresholds: any dispersion that you add around them is your own assumption.</source>
      <translation>Los preajustes de inundación requieren el calado en metros. Las vías se cierran a los coches desde 0,3 m (Pregnolato et al. 2017), y a los vehículos de emergencia desde unos 0,6 m, una regla práctica. Son umbrales: cualquier dispersión que añada es un supuesto suyo.</translation>
    </message>
    <message>
      <source>Hazus bridges need spectral acceleration Sa(1.0 s) in g and a field with the classes HWB1 to HWB28. The medians and the dispersion of 0.6 are from Hazus 5.1, as tabulated in NHERI SimCenter's Damage and Loss Model Library, without skew and span modifiers. Features without a class do not fail.</source>
      <translation>Los puentes de Hazus requieren la aceleración espectral Sa(1,0 s) en g y un campo con las clases HWB1 a HWB28. Las medianas y la dispersión de 0,6 proceden de Hazus 5.1, según la tabla de la Damage and Loss Model Library de NHERI SimCenter, sin modificadores de esviaje ni de vano. Los objetos sin clase no fallan.</translation>
    </message>
    <message>
      <source>Hazard raster</source>
      <translation>Ráster de amenaza</translation>
    </message>
    <message>
      <source>Hazard areas</source>
      <translation>Áreas de amenaza</translation>
    </message>
    <message>
      <source>Instead of a raster.</source>
      <translation>En lugar de un ráster.</translation>
    </message>
    <message>
      <source>Intensity field of the areas</source>
      <translation>Campo de intensidad de las áreas</translation>
    </message>
    <message>
      <source>Without it, all that is inside them fails.</source>
      <translation>Sin él, falla todo lo que queda dentro.</translation>
    </message>
    <message>
      <source>Intensity field</source>
      <translation>Campo de intensidad</translation>
    </message>
    <message>
      <source>Own curve or threshold</source>
      <translation>Curva o umbral propios</translation>
    </message>
    <message>
      <source>Flood, cars: closed from 0.3 m</source>
      <translation>Inundación, coches: cerrada desde 0,3 m</translation>
    </message>
    <message>
      <source>Flood, emergency vehicles: closed from 0.6 m</source>
      <translation>Inundación, vehículos de emergencia: cerrada desde 0,6 m</translation>
    </message>
    <message>
      <source>Earthquake, Hazus bridge classes</source>
      <translation>Terremoto, clases de puente de Hazus</translation>
    </message>
    <message>
      <source>Fragility</source>
      <translation>Fragilidad</translation>
    </message>
    <message>
      <source>Median</source>
      <translation>Mediana</translation>
    </message>
    <message>
      <source>For an own curve: the intensity that closes half of all roads.</source>
      <translation>Para una curva propia: la intensidad que cierra la mitad de las vías.</translation>
    </message>
    <message>
      <source>Dispersion</source>
      <translation>Dispersión</translation>
    </message>
    <message>
      <source>For an own curve or a flood: the standard deviation of the logarithm. Unset or 0 is a threshold.</source>
      <translation>Para una curva propia o una inundación: la desviación típica del logaritmo. Sin definir o 0 es un umbral.</translation>
    </message>
    <message>
      <source>Hazus bridge class field</source>
      <translation>Campo de clase de puente de Hazus</translation>
    </message>
    <message>
      <source>Slight</source>
      <translation>Leve</translation>
    </message>
    <message>
      <source>Moderate</source>
      <translation>Moderado</translation>
    </message>
    <message>
      <source>Extensive</source>
      <translation>Extenso</translation>
    </message>
    <message>
      <source>Complete</source>
      <translation>Completo</translation>
    </message>
    <message>
      <source>Damage that closes a bridge</source>
      <translation>Daño que cierra un puente</translation>
    </message>
    <message>
      <source>Roads with survival</source>
      <translation>Vías con supervivencia</translation>
    </message>
    <message>
      <source>Estimate link survival from return periods</source>
      <translation>Estimar supervivencia de tramos por periodos de retorno</translation>
    </message>
    <message>
      <source>Gives each road or site the chance of staying open, from flood maps for several return periods.</source>
      <translation>Da a cada vía o sitio la probabilidad de seguir abierto, a partir de mapas de inundación de varios periodos de retorno.</translation>
    </message>
    <message>
      <source>A road closes at the smallest return period whose map reaches the depth that you give. Its survival is the chance that no such flood comes within the planning horizon: (1 − 1/period)^horizon. So a road that closes in the 100-year flood has 74 % over 30 years.</source>
      <translation>Una vía se cierra en el menor periodo de retorno cuyo mapa alcanza la profundidad indicada. Su probabilidad de resistir es la de que no llegue una inundación así dentro del horizonte de planificación: (1 − 1/periodo)^horizonte. Así, una vía que se cierra con la inundación de 100 años tiene un 74 % en 30 años.</translation>
    </message>
    <message>
      <source>Larger floods cover smaller ones, so weak roads do fail together, just as the solvers assume. A road that no map closes is taken to be safe, and one that the smallest flood closes may close more often still.</source>
      <translation>Las inundaciones mayores cubren a las menores, así que las vías débiles fallan juntas, tal como supone el modelo. Una vía que ningún mapa cierra se da por segura, y la que cierra la inundación más pequeña puede cerrarse aún más a menudo.</translation>
    </message>
    <message>
      <source>{number} %</source>
      <translation>{number} %</translation>
    </message>
    <message>
      <source>{names} and {count} more</source>
      <translation>{names} y {count} más</translation>
    </message>
    <message>
      <source>1,234.5</source>
      <translation>1.234,5</translation>
    </message>
    <message>
      <source>To keep the pieces few, survival may vary by {step} within one, which then has its lowest.</source>
      <translation>Para que haya pocos tramos, la probabilidad de resistir puede variar {step} dentro de uno, que toma entonces la menor.</translation>
    </message>
    <message>
      <source>The map “{map}” ({map_crs}) and layer “{layer}” ({crs}) do not overlap. Check that they show the same place, and that each has the right CRS.</source>
      <translation>El mapa «{map}» ({map_crs}) y la capa «{layer}» ({crs}) no se solapan. Compruebe que muestran el mismo lugar y que cada uno tiene el SRC correcto.</translation>
    </message>
    <message>
      <source>If it is a code for “no data”, give it as “Cell value that means dry” (NO_DATA_VALUE) or as the layer's “Additional no data value”, and if for rivers and lakes, as “Cell value that means permanent water” (WATER_VALUE). Logarithms or heights must be converted first.</source>
      <translation>Si es un código de «sin datos», indíquelo como «Valor de celda que significa seco» (NO_DATA_VALUE) o como «Valor adicional sin datos» de la capa; si es el de ríos y lagos, como «Valor de celda que significa agua permanente» (WATER_VALUE). Los logaritmos o las cotas deben convertirse antes.</translation>
    </message>
    <message>
      <source>Best plan so far: {value}; proven bound: {bound}; gap: {gap}</source>
      <translation>Mejor plan hasta ahora: {value}; cota demostrada: {bound}; brecha: {gap}</translation>
    </message>
    <message>
      <source>No site lies inside “{layer}”. Check that it shows the same place as the roads and the candidates.</source>
      <translation>Ningún sitio queda dentro de «{layer}». Compruebe que muestra el mismo lugar que las vías y los candidatos.</translation>
    </message>
    <message>
      <source>Layer “{layer}”, field “{field}”: empty values, which form one group: {count}.</source>
      <translation>Capa «{layer}», campo «{field}»: valores vacíos, que forman un grupo: {count}.</translation>
    </message>
    <message>
      <source>The coordinates of layer “{layer}” look like degrees, which does not fit its CRS ({crs}): most of its segments would be shorter than the joining tolerance. Give it the right CRS with “Assign projection”.</source>
      <translation>Las coordenadas de la capa «{layer}» parecen grados, lo que no encaja con su SRC ({crs}): la mayoría de sus segmentos serían más cortos que la tolerancia de unión. Dele el SRC correcto con «Asignar proyección».</translation>
    </message>
    <message>
      <source>“Joining tolerance” (TOLERANCE) is in metres, and {value} would join whole districts. Lower it.</source>
      <translation>«Tolerancia de unión» (TOLERANCE) va en metros, y {value} uniría barrios enteros. Redúzcala.</translation>
    </message>
    <message>
      <source>Layer “{layer}” has no CRS. Its coordinates are taken as planar metres.</source>
      <translation>La capa «{layer}» no tiene SRC. Sus coordenadas se toman como metros en el plano.</translation>
    </message>
    <message>
      <source>Lengths are planar metres in {crs}.</source>
      <translation>Las longitudes son metros en el plano de {crs}.</translation>
    </message>
    <message>
      <source>Lengths are metres on the ellipsoid of {crs}.</source>
      <translation>Las longitudes son metros sobre el elipsoide de {crs}.</translation>
    </message>
    <message>
      <source>Layer “{layer}”: features more than {distance} m from the roads, which stay uncovered: {count}, with a demand of {demand}.</source>
      <translation>Capa «{layer}»: objetos a más de {distance} m de las vías, que quedan sin cubrir: {count}, con una demanda de {demand}.</translation>
    </message>
    <message>
      <source>Layer “{layer}” holds no sites.</source>
      <translation>La capa «{layer}» no contiene sitios.</translation>
    </message>
    <message>
      <source>Layer “{layer}”: sites left out for being more than {distance} m from the roads: {count}.</source>
      <translation>Capa «{layer}»: sitios descartados por estar a más de {distance} m de las vías: {count}.</translation>
    </message>
    <message>
      <source>Layer “{layer}”: features more than 1 km from the roads: {count}, the farthest at {distance} m.</source>
      <translation>Capa «{layer}»: objetos a más de 1 km de las vías: {count}, el más lejano a {distance} m.</translation>
    </message>
    <message>
      <source>They are {sites}.</source>
      <translation>Son {sites}.</translation>
    </message>
    <message>
      <source>Their demand is {demand} ({share}).</source>
      <translation>Su demanda es {demand} ({share}).</translation>
    </message>
    <message>
      <source>Their way to the road counts against the radius. Check that no roads are missing there.</source>
      <translation>Su camino hasta la vía cuenta para el radio. Compruebe que no falten vías allí.</translation>
    </message>
    <message>
      <source>They count as on the nearest road; set “The way to the road” (ACCESS) or “Greatest distance to the roads” (POINT_TOLERANCE) to change that.</source>
      <translation>Cuentan como si estuvieran en la vía más cercana; ajuste «El camino hasta la vía» (ACCESS) o «Distancia máxima a las vías» (POINT_TOLERANCE) para cambiarlo.</translation>
    </message>
    <message>
      <source>All of layer “{layer}” ({crs}) lies more than {distance} km from the roads of “{roads}” ({roads_crs}). Most likely the CRS of one of them does not fit its coordinates: give it the right one with “Assign projection”. If the distance is real, raise “Greatest distance to the roads” (POINT_TOLERANCE) above it.</source>
      <translation>Toda la capa «{layer}» ({crs}) está a más de {distance} km de las vías de «{roads}» ({roads_crs}). Lo más probable es que el SRC de una de ellas no encaje con sus coordenadas: dele el correcto con «Asignar proyección». Si la distancia es real, suba «Distancia máxima a las vías» (POINT_TOLERANCE) por encima de ella.</translation>
    </message>
    <message>
      <source>Layer “{layer}” has no usable site: it is empty, or all its sites are too far from the roads. Check its filter and selection. Or raise “Greatest distance to the roads” (POINT_TOLERANCE).</source>
      <translation>La capa «{layer}» no tiene ningún sitio utilizable: está vacía o todos sus sitios están demasiado lejos de las vías. Revise su filtro y su selección. O aumente «Distancia máxima a las vías» (POINT_TOLERANCE).</translation>
    </message>
    <message>
      <source>No junction is safe from the hazard, so new sites are sought among the safest.</source>
      <translation>Ningún cruce está a salvo de la amenaza, así que los nuevos sitios se buscan entre los más seguros.</translation>
    </message>
    <message>
      <source>nobody lives in {depth} m of water or more in that flood, so nobody needs a shelter.</source>
      <translation>en esa inundación nadie vive donde el agua alcanza {depth} m o más, así que nadie necesita refugio.</translation>
    </message>
    <message>
      <source>Layer “{layer}”: left out, since a shelter must stay dry in every flood: {sites}.</source>
      <translation>Capa «{layer}»: se descartan, porque un refugio debe quedar seco en todas las inundaciones: {sites}.</translation>
    </message>
    <message>
      <source>Layer “{layer}”: left out, since no flood map reaches them: {sites}. If that ground is known to be dry, switch on “Ground outside the maps is dry” (OUTSIDE_IS_DRY).</source>
      <translation>Capa «{layer}»: se descartan, porque ningún mapa de inundación los abarca: {sites}. Si se sabe que ese terreno no se inunda, active «El terreno fuera de los mapas está seco» (OUTSIDE_IS_DRY).</translation>
    </message>
    <message>
      <source>no site is dry on every flood map and inside one. Give other candidate sites or wider maps. Or switch on “Ground outside the maps is dry” (OUTSIDE_IS_DRY).</source>
      <translation>ningún sitio queda seco en todos los mapas de inundación y dentro de alguno. Indique otros sitios candidatos o mapas más amplios. O active «El terreno fuera de los mapas está seco» (OUTSIDE_IS_DRY).</translation>
    </message>
    <message>
      <source>Layer “{layer}”: sites left out for being flooded or outside the flood maps: {count}.</source>
      <translation>Capa «{layer}»: sitios descartados por inundarse o quedar fuera de los mapas de inundación: {count}.</translation>
    </message>
    <message>
      <source>this needs flood maps, which “Plan from downloads” takes.</source>
      <translation>esto necesita mapas de inundación, que se indican en «Planificar desde descargas».</translation>
    </message>
    <message>
      <source>shelters as the water comes need a longest journey.</source>
      <translation>los refugios a los que se va cuando llega el agua necesitan un trayecto máximo.</translation>
    </message>
    <message>
      <source>there is no map for {years} years. Choose one of these: {periods}.</source>
      <translation>no hay ningún mapa para {years} años. Elija uno de estos: {periods}.</translation>
    </message>
    <message>
      <source>Facility {number} is taken to last as long as the bridge or motorway beside it, but its strongest ordinary road has only a {chance} chance of standing. Give the sites a survival field.</source>
      <translation>Se supone que la instalación {number} resiste tanto como el puente o la autopista de al lado, pero su vía ordinaria más fuerte solo tiene un {chance} de probabilidad de resistir. Dé a los sitios un campo de probabilidad de resistir.</translation>
    </message>
    <message>
      <source>Facility {number} is taken to survive for certain, but its strongest road has only a {chance} chance of standing. Set “Facilities in the disaster” (SITE_SURVIVAL) to let it fail.</source>
      <translation>Se supone que la instalación {number} resiste con certeza, pero su vía más resistente solo tiene un {chance} de probabilidad de resistir. Ajuste «Las instalaciones en el desastre» (SITE_SURVIVAL) para que pueda fallar.</translation>
    </message>
    <message>
      <source>The network has {links} links and {nodes} nodes.</source>
      <translation>La red tiene {links} tramos y {nodes} nodos.</translation>
    </message>
    <message>
      <source>Before any disaster the network is in {count} components, and a demand of {demand} ({share}) lies outside the largest. “Check network” shows where they are.</source>
      <translation>Antes del desastre la red tiene {count} componentes, y una demanda de {demand} ({share}) queda fuera del mayor. «Comprobar red» muestra dónde están.</translation>
    </message>
    <message>
      <source>Layer “{layer}”: these sites are on a piece of road that is joined to no demand, so they serve nobody: {sites}. Join or delete those pieces; “Check network” shows them.</source>
      <translation>Capa «{layer}»: estos sitios están en un trozo de vía que no se une a ninguna demanda, así que no atienden a nadie: {sites}. Una o borre esos trozos; «Comprobar red» los muestra.</translation>
    </message>
    <message>
      <source>For a demand of {demand} ({share}), the way to the road alone is beyond the radius.</source>
      <translation>Para una demanda de {demand} ({share}), solo el camino hasta la vía ya supera el radio.</translation>
    </message>
    <message>
      <source>Layer “{layer}”, field “{field}”: {count} of the {total} features that can fail have no depth, and are priced as for 1 m of water.</source>
      <translation>Capa «{layer}», campo «{field}»: {count} de los {total} objetos que pueden fallar no tienen profundidad, y su coste se calcula como para 1 m de agua.</translation>
    </message>
    <message>
      <source>Layer “{layer}”, field “{field}”: {count} of the {total} features that can fail have an empty cost, and cannot be strengthened.</source>
      <translation>Capa «{layer}», campo «{field}»: {count} de los {total} objetos que pueden fallar tienen el coste vacío y no se pueden reforzar.</translation>
    </message>
    <message>
      <source>Layer “{layer}”, field “{field}”: {count} of the {total} features that can fail cost 0, and are strengthened for free. Empty the value of a road that cannot be strengthened.</source>
      <translation>Capa «{layer}», campo «{field}»: {count} de los {total} objetos que pueden fallar cuestan 0 y se refuerzan gratis. Deje vacío el valor de una vía que no se pueda reforzar.</translation>
    </message>
    <message>
      <source>The costs are those of the field “{field}”, so the unit cost plays no part.</source>
      <translation>Los costes son los del campo «{field}», así que el coste unitario no se usa.</translation>
    </message>
    <message>
      <source>this and every other road is marked, so no point can be put on any.</source>
      <translation>esta y todas las demás vías están marcadas, así que no se puede poner un punto en ninguna.</translation>
    </message>
    <message>
      <source>Loose pieces of road shorter than {length} m, on which no point is put: {count}.</source>
      <translation>Tramos sueltos de menos de {length} m, en los que no se pone ningún punto: {count}.</translation>
    </message>
    <message>
      <source>{radius} (in the unit of “{field}”)</source>
      <translation>{radius} (en la unidad de «{field}»)</translation>
    </message>
    <message>
      <source>{radius} min</source>
      <translation>{radius} min</translation>
    </message>
    <message>
      <source>{radius} m</source>
      <translation>{radius} m</translation>
    </message>
    <message>
      <source>the cost is empty. Fill it in, or leave out the cost field to use lengths.</source>
      <translation>el coste está vacío. Rellénelo, o quite el campo de coste para usar longitudes.</translation>
    </message>
    <message>
      <source>The speed field is not used: it needs the path type “Fastest” and no cost field.</source>
      <translation>El campo de velocidad no se usa: requiere el tipo de ruta «Más rápida» y ningún campo de coste.</translation>
    </message>
    <message>
      <source>the speed is zero. Correct it, or empty it to use the default speed.</source>
      <translation>la velocidad es cero. Corríjala, o déjela vacía para usar la predeterminada.</translation>
    </message>
    <message>
      <source>Layer “{layer}”, field “{field}”: empty values given the default speed: {count}.</source>
      <translation>Capa «{layer}», campo «{field}»: valores vacíos que reciben la velocidad predeterminada: {count}.</translation>
    </message>
    <message>
      <source>Layer “{layer}”, field “{field}”: no value matches those given for forward, backward or both directions, so all roads have the default direction. The field holds: {examples}.</source>
      <translation>Capa «{layer}», campo «{field}»: ningún valor coincide con los indicados para el sentido directo, el inverso o ambos, así que todas las vías tienen el sentido predeterminado. El campo contiene: {examples}.</translation>
    </message>
    <message>
      <source>Layer “{layer}”, field “{field}”: these values match none of those given for forward, backward or both directions, so their roads have the default direction: {values}.</source>
      <translation>Capa «{layer}», campo «{field}»: estos valores no coinciden con los indicados para el sentido directo, el inverso o ambos, así que sus vías tienen el sentido predeterminado: {values}.</translation>
    </message>
    <message>
      <source>Layer “{layer}”: its place names and water could not be read, so the map has none: {reason}</source>
      <translation>Capa «{layer}»: no se pudieron leer sus topónimos ni sus masas de agua, así que el mapa no los muestra: {reason}</translation>
    </message>
    <message>
      <source>Places and water</source>
      <translation>Lugares y agua</translation>
    </message>
    <message>
      <source>Layer “{layer}”: ways that are lost, because their nodes are missing or come after them: {count}. In Overpass, ask for “out geom”. Sort a .pbf file with “osmium sort”.</source>
      <translation>Capa «{layer}»: vías que se pierden porque sus nodos faltan o vienen después de ellas: {count}. En Overpass, pida «out geom». Ordene un archivo .pbf con «osmium sort».</translation>
    </message>
    <message>
      <source>{path} cannot be read to its end: {reason}. Download it again.</source>
      <translation>{path} no se puede leer hasta el final: {reason}. Descárguelo de nuevo.</translation>
    </message>
    <message>
      <source>{path} has a quotation mark that is not closed, in row {row} or below. Close or delete it.</source>
      <translation>{path} tiene unas comillas sin cerrar, en la fila {row} o más abajo. Ciérrelas o bórrelas.</translation>
    </message>
    <message>
      <source>Layer “{layer}” has {expected} features, but only {count} could be read.</source>
      <translation>La capa «{layer}» tiene {expected} objetos, pero solo se pudieron leer {count}.</translation>
    </message>
    <message>
      <source>Layer “{layer}” could not be read beyond its first {count} features.</source>
      <translation>La capa «{layer}» no se pudo leer más allá de sus primeros {count} objetos.</translation>
    </message>
    <message>
      <source>Mend its file, view or connection, or reload the layer if its rows have changed.</source>
      <translation>Repare su archivo, vista o conexión, o recargue la capa si sus filas han cambiado.</translation>
    </message>
    <message>
      <source>custom CRS</source>
      <translation>SRC personalizado</translation>
    </message>
    <message>
      <source>no CRS</source>
      <translation>sin SRC</translation>
    </message>
    <message>
      <source>The coordinates of layer “{layer}” do not fit its CRS ({crs}). Give it the right CRS with “Assign projection”.</source>
      <translation>Las coordenadas de la capa «{layer}» no encajan con su SRC ({crs}). Dele el SRC correcto con «Asignar proyección».</translation>
    </message>
    <message>
      <source>Layer “{layer}” or the roads have no CRS, so both are taken to be in the same one.</source>
      <translation>La capa «{layer}» o las vías no tienen SRC, así que se supone que ambas están en el mismo.</translation>
    </message>
    <message>
      <source>points</source>
      <translation>puntos</translation>
    </message>
    <message>
      <source>lines</source>
      <translation>líneas</translation>
    </message>
    <message>
      <source>polygons</source>
      <translation>polígonos</translation>
    </message>
    <message>
      <source>Layer “{layer}” holds {found}, but this needs {wanted}.</source>
      <translation>La capa «{layer}» contiene {found}, pero aquí se necesitan {wanted}.</translation>
    </message>
    <message>
      <source>Layer “{layer}” is a table that has no geometry, but this needs {wanted}.</source>
      <translation>La capa «{layer}» es una tabla sin geometría, pero aquí se necesitan {wanted}.</translation>
    </message>
    <message>
      <source> or </source>
      <translation> o </translation>
    </message>
    <message>
      <source>Choose another table of its file, by adding {choices} to the path.</source>
      <translation>Elija otra tabla de su archivo, añadiendo {choices} a la ruta.</translation>
    </message>
    <message>
      <source>Choose another layer.</source>
      <translation>Elija otra capa.</translation>
    </message>
    <message>
      <source>A table needs a header with the columns longitude and latitude, or WKT.</source>
      <translation>Una tabla necesita un encabezado con las columnas longitude y latitude, o WKT.</translation>
    </message>
    <message>
      <source>the file {path} exists, but cannot be used. {reason}</source>
      <translation>el archivo {path} existe, pero no se puede usar. {reason}</translation>
    </message>
    <message>
      <source>It is a raster, but this needs a vector layer.</source>
      <translation>Es un ráster, pero aquí se necesita una capa vectorial.</translation>
    </message>
    <message>
      <source>It is a vector layer, but this needs a raster.</source>
      <translation>Es una capa vectorial, pero aquí se necesita un ráster.</translation>
    </message>
    <message>
      <source>It is empty.</source>
      <translation>Está vacío.</translation>
    </message>
    <message>
      <source>You may not read it.</source>
      <translation>No tiene permiso para leerlo.</translation>
    </message>
    <message>
      <source>It holds several rasters: {choices}. Give one of these.</source>
      <translation>Contiene varios rásteres: {choices}. Indique uno de ellos.</translation>
    </message>
    <message>
      <source>It has no table “{table}”. Use {choices}.</source>
      <translation>No tiene la tabla «{table}». Use {choices}.</translation>
    </message>
    <message>
      <source>A Shapefile needs its .shx and .dbf files beside it.</source>
      <translation>Un Shapefile necesita sus archivos .shx y .dbf al lado.</translation>
    </message>
    <message>
      <source>It is damaged, or of a format that this QGIS cannot read.</source>
      <translation>Está dañado, o tiene un formato que este QGIS no puede leer.</translation>
    </message>
    <message>
      <source>Layer “{layer}”, feature {feature} has a coordinate that is not a number. Mend or delete it.</source>
      <translation>Capa «{layer}»: el objeto {feature} tiene una coordenada que no es un número. Corríjalo o elimínelo.</translation>
    </message>
    <message>
      <source>Layer “{layer}”: features skipped for a null, empty or zero-length line: {count}.</source>
      <translation>Capa «{layer}»: objetos omitidos por tener una línea nula, vacía o de longitud cero: {count}.</translation>
    </message>
    <message>
      <source>The filter of layer “{layer}” cannot be applied: {reason}. Write it as a QGIS expression.</source>
      <translation>El filtro de la capa «{layer}» no se puede aplicar: {reason}. Escríbalo como una expresión de QGIS.</translation>
    </message>
    <message>
      <source>Layer “{layer}”, field “{field}”: the value of a road that was cut is shared among its pieces.</source>
      <translation>Capa «{layer}», campo «{field}»: el valor de una vía cortada se reparte entre sus tramos.</translation>
    </message>
    <message>
      <source>Layer “{layer}”: features skipped for a null or empty geometry: {count}.</source>
      <translation>Capa «{layer}»: objetos omitidos por tener una geometría nula o vacía: {count}.</translation>
    </message>
    <message>
      <source>Layer “{layer}”, feature {feature} is a line. Demand and sites must be points or polygons.</source>
      <translation>Capa «{layer}»: el objeto {feature} es una línea. La demanda y los sitios deben ser puntos o polígonos.</translation>
    </message>
    <message>
      <source>If it stands for “no data”, declare it under Layer Properties › Transparency › Additional no data value, or with “Translate (convert format)”.</source>
      <translation>Si significa «sin datos», declárelo en Propiedades de la capa › Transparencia › Valor adicional sin datos, o con «Traducir (convertir formato)».</translation>
    </message>
    <message>
      <source>Layer “{layer}”, field “{field}”, row {row}: “{value}” is no coordinate. Correct it, or empty it to leave the row out.</source>
      <translation>Capa «{layer}», campo «{field}», fila {row}: «{value}» no es una coordenada. Corríjalo, o déjelo vacío para omitir la fila.</translation>
    </message>
    <message>
      <source>Layer “{layer}”, row {row}: {values} in “{x}” and “{y}” are no longitude and latitude. They seem to be swapped.</source>
      <translation>Capa «{layer}», fila {row}: los valores {values} de «{x}» y «{y}» no son una longitud y una latitud. Parecen estar intercambiados.</translation>
    </message>
    <message>
      <source>Layer “{layer}”, row {row}: {values} in “{x}” and “{y}” are not degrees, so they need a CRS. Give it in “Create points layer from table” (native:createpointslayerfromtable) or “Add Delimited Text Layer”, or in a .prj file of the same name.</source>
      <translation>Capa «{layer}», fila {row}: los valores {values} de «{x}» y «{y}» no son grados, así que necesitan un SRC. Indíquelo en «Crear capa de puntos a partir de tabla» (native:createpointslayerfromtable) o «Añadir capa de texto delimitado», o en un archivo .prj del mismo nombre.</translation>
    </message>
    <message>
      <source>Raster “{layer}” has no cells of its own. Save it as a GeoTIFF first.</source>
      <translation>El ráster «{layer}» no tiene celdas propias. Guárdelo antes como GeoTIFF.</translation>
    </message>
    <message>
      <source>Band {band} of raster “{layer}” cannot be read. Check that the file is whole.</source>
      <translation>No se puede leer la banda {band} del ráster «{layer}». Compruebe que el archivo está completo.</translation>
    </message>
    <message>
      <source>Raster “{layer}” has the value {value} at {place}, which is negative or infinite.</source>
      <translation>El ráster «{layer}» tiene el valor {value} en {place}, que es negativo o infinito.</translation>
    </message>
    <message>
      <source>{path} cannot be read. Check the name, or download it again.</source>
      <translation>{path} no se puede leer. Revise el nombre o descárguelo de nuevo.</translation>
    </message>
    <message>
      <source>{path} holds rasters that are not tiles of one map: {names}. Choose one of them, as in {example}.</source>
      <translation>{path} contiene rásteres que no son teselas de un mismo mapa: {names}. Elija uno de ellos, como en {example}.</translation>
    </message>
    <message>
      <source>Layer “{layer}”, row {row} has more cells than the header. Put text and numbers that hold the separator in quotation marks.</source>
      <translation>Capa «{layer}»: la fila {row} tiene más celdas que el encabezado. Ponga entre comillas los textos y números que contengan el separador.</translation>
    </message>
    <message>
      <source>Layer “{layer}”: these rows hold units, totals or notes, and are left out: {rows}.</source>
      <translation>Capa «{layer}»: estas filas contienen unidades, totales o notas, y se omiten: {rows}.</translation>
    </message>
    <message>
      <source>Layer “{layer}” is read as {encoding}. If its names look wrong, save it as UTF-8.</source>
      <translation>La capa «{layer}» se lee como {encoding}. Si sus nombres se ven mal, guárdela como UTF-8.</translation>
    </message>
    <message>
      <source>Layer “{layer}” takes its positions from: {fields}.</source>
      <translation>La capa «{layer}» toma sus posiciones de: {fields}.</translation>
    </message>
    <message>
      <source>Layer “{layer}” has no field “{field}”. Choose one of its fields: {fields}.</source>
      <translation>La capa «{layer}» no tiene el campo «{field}». Elija uno de sus campos: {fields}.</translation>
    </message>
    <message>
      <source>feature {feature}</source>
      <translation>objeto {feature}</translation>
    </message>
    <message>
      <source>Layer “{layer}”, field “{field}”, feature {feature}: {problem}</source>
      <translation>Capa «{layer}», campo «{field}», objeto {feature}: {problem}</translation>
    </message>
    <message>
      <source>Layer “{layer}” is empty: it has no features with a usable geometry. Check its filter and selection, or choose another layer.</source>
      <translation>La capa «{layer}» está vacía: no tiene objetos con una geometría utilizable. Revise su filtro y su selección, o elija otra capa.</translation>
    </message>
    <message>
      <source>“{value}” is not a number. Correct it, or empty it if the value is unknown.</source>
      <translation>«{value}» no es un número. Corríjalo, o déjelo vacío si se desconoce el valor.</translation>
    </message>
    <message>
      <source>“{value}” is ambiguous: its separator could mark thousands or decimals. Say which under “Decimal mark in text fields” (DECIMAL_MARK), or convert the field to a number.</source>
      <translation>«{value}» es ambiguo: su separador puede marcar miles o decimales. Indique cuál en «Separador decimal en campos de texto» (DECIMAL_MARK), o convierta el campo en numérico.</translation>
    </message>
    <message>
      <source>Features with this problem: {count}.</source>
      <translation>Objetos con este problema: {count}.</translation>
    </message>
    <message>
      <source>{value} is negative. Correct it, or empty it if it stands for “no data”.</source>
      <translation>{value} es negativo. Corríjalo, o déjelo vacío si significa «sin datos».</translation>
    </message>
    <message>
      <source>{value} is outside the range 0 to 1. Correct it, or empty it if it is unknown.</source>
      <translation>{value} está fuera del intervalo de 0 a 1. Corríjalo, o déjelo vacío si se desconoce.</translation>
    </message>
    <message>
      <source>“{value}” is neither true nor false. Use 1 and 0, or yes and no.</source>
      <translation>«{value}» no es verdadero ni falso. Use 1 y 0, o yes y no.</translation>
    </message>
    <message>
      <source>{value} is outside the range of a probability. Correct it, or empty it if it stands for “no data”.</source>
      <translation>{value} está fuera del intervalo de una probabilidad. Corríjalo, o déjelo vacío si significa «sin datos».</translation>
    </message>
    <message>
      <source>{value} is outside the range 0 to 1. If the field holds percentages, say so under “The field holds” (PROBABILITY_KIND).</source>
      <translation>{value} está fuera del intervalo de 0 a 1. Si el campo contiene porcentajes, indíquelo en «El campo contiene» (PROBABILITY_KIND).</translation>
    </message>
    <message>
      <source>Layer “{layer}”, field “{field}” is read as percentages, but no value is above 1. If these are fractions from 0 to 1, change “The field holds” (PROBABILITY_KIND).</source>
      <translation>Capa «{layer}»: el campo «{field}» se lee como porcentajes, pero ningún valor supera 1. Si son fracciones de 0 a 1, cambie «El campo contiene» (PROBABILITY_KIND).</translation>
    </message>
    <message>
      <source>“Survival where the field is empty” (DEFAULT_PROBABILITY)</source>
      <translation>«Supervivencia si el campo está vacío» (DEFAULT_PROBABILITY)</translation>
    </message>
    <message>
      <source>Layer “{layer}”, field “{field}”: empty values given the default survival: {count}.</source>
      <translation>Capa «{layer}», campo «{field}»: valores vacíos que reciben la supervivencia predeterminada: {count}.</translation>
    </message>
    <message>
      <source>Layer “{layer}”: each feature counts 1, however many live there. If “{field}” holds their number, choose it as the “Demand field” (DEMAND_FIELD).</source>
      <translation>Capa «{layer}»: cada objeto cuenta 1, vivan allí cuantos vivan. Si «{field}» contiene su número, elíjalo como «Campo de demanda» (DEMAND_FIELD).</translation>
    </message>
    <message>
      <source>there is no demand at all, since this and every other value is 0 or empty. Choose another field.</source>
      <translation>no hay ninguna demanda, pues este valor y todos los demás son 0 o están vacíos. Elija otro campo.</translation>
    </message>
    <message>
      <source>Layer “{layer}”, field “{field}”: empty values counted as 0 demand: {count}.</source>
      <translation>Capa «{layer}», campo «{field}»: valores vacíos contados como demanda 0: {count}.</translation>
    </message>
    <message>
      <source>Floods</source>
      <translation>Inundaciones</translation>
    </message>
    <message>
      <source>Return period (years)</source>
      <translation>Periodo de retorno (años)</translation>
    </message>
    <message>
      <source>Least depth (m)</source>
      <translation>Profundidad mínima (m)</translation>
    </message>
    <message>
      <source>{path} holds other data, which would be lost. Choose another name.</source>
      <translation>{path} contiene otros datos, que se perderían. Elija otro nombre.</translation>
    </message>
    <message>
      <source>The study {path} is gone, or is no file.</source>
      <translation>El estudio {path} ya no existe, o no es un archivo.</translation>
    </message>
    <message>
      <source>The study {path} is damaged, or its tables were edited. Use another copy, or make it again from its layers.</source>
      <translation>El estudio {path} está dañado, o se editaron sus tablas. Use otra copia, o créelo de nuevo a partir de sus capas.</translation>
    </message>
    <message>
      <source>{path} is no study. A tool writes one as its output “Study” (STUDY).</source>
      <translation>{path} no es un estudio. Las herramientas escriben uno en su salida «Estudio» (STUDY).</translation>
    </message>
    <message>
      <source>The study {path} was saved by a newer Reliable Siting. Upgrade the plugin to open it.</source>
      <translation>El estudio {path} se guardó con una versión más reciente de Reliable Siting. Actualice el complemento para abrirlo.</translation>
    </message>
    <message>
      <source>Plan {number}</source>
      <translation>Plan {number}</translation>
    </message>
    <message>
      <source>Output {output}: a Shapefile cuts the text of “{field}” at {size} bytes. A GeoPackage keeps it.</source>
      <translation>Salida {output}: un Shapefile corta el texto de «{field}» a los {size} bytes. Un GeoPackage lo conserva.</translation>
    </message>
    <message>
      <source>Facility number</source>
      <translation>Número de instalación</translation>
    </message>
    <message>
      <source>Component (1 is the longest)</source>
      <translation>Componente (1 es el más largo)</translation>
    </message>
    <message>
      <source>Problem</source>
      <translation>Problema</translation>
    </message>
    <message>
      <source>Gap (m)</source>
      <translation>Separación (m)</translation>
    </message>
    <message>
      <source>Feature</source>
      <translation>Objeto</translation>
    </message>
    <message>
      <source>Other feature</source>
      <translation>Otro objeto</translation>
    </message>
    <message>
      <source>{name} (from the input)</source>
      <translation>{name} (de la entrada)</translation>
    </message>
    <message>
      <source>this format is written whole, not as the table “{table}”. Name only the file, or a GeoPackage</source>
      <translation>este formato se escribe entero, no como la tabla «{table}». Indique solo el archivo, o un GeoPackage</translation>
    </message>
    <message>
      <source>it names no table. Add one, as in table="schema"."name" (geom)</source>
      <translation>no indica ninguna tabla. Añada una, como en table="schema"."name" (geom)</translation>
    </message>
    <message>
      <source>the file has no table number {number}. Name one with |layername=</source>
      <translation>el archivo no tiene la tabla número {number}. Indique una con |layername=</translation>
    </message>
    <message>
      <source>the option “{option}” cannot be honoured here. Leave it out</source>
      <translation>la opción «{option}» no se puede aplicar aquí. Quítela</translation>
    </message>
    <message>
      <source>this is no file's name. A layer goes to PostGIS as postgres://dbname='…' table="…" (geom)</source>
      <translation>esto no es un nombre de archivo. Una capa se envía a PostGIS como postgres://dbname='…' table="…" (geom)</translation>
    </message>
    <message>
      <source>not all rows can be read back</source>
      <translation>no se pueden volver a leer todas las filas</translation>
    </message>
    <message>
      <source>Output {output} cannot be written to {path}: {reason}.</source>
      <translation>La salida {output} no se puede escribir en {path}: {reason}.</translation>
    </message>
    <message>
      <source>Make room on the disk, or choose another.</source>
      <translation>Libere espacio en el disco o elija otro.</translation>
    </message>
    <message>
      <source>Choose a folder that exists.</source>
      <translation>Elija una carpeta que exista.</translation>
    </message>
    <message>
      <source>Close the file wherever it is open, in QGIS too, or choose a place where you may write.</source>
      <translation>Cierre el archivo donde esté abierto, también en QGIS, o elija un lugar donde pueda escribir.</translation>
    </message>
    <message>
      <source>Choose another name.</source>
      <translation>Elija otro nombre.</translation>
    </message>
    <message>
      <source>Output {output} ({path}) would overwrite the input layer “{other}”. Choose another table.</source>
      <translation>La salida {output} ({path}) sobrescribiría la capa de entrada «{other}». Elija otra tabla.</translation>
    </message>
    <message>
      <source>Output {output} ({path}) would overwrite the input layer “{other}”. Choose another file.</source>
      <translation>La salida {output} ({path}) sobrescribiría la capa de entrada «{other}». Elija otro archivo.</translation>
    </message>
    <message>
      <source>Outputs {other} and {output} are the same table ({path}). Give each its own.</source>
      <translation>Las salidas {other} y {output} son la misma tabla ({path}). Dé una propia a cada una.</translation>
    </message>
    <message>
      <source>Outputs {other} and {output} are the same file ({path}). Give each its own.</source>
      <translation>Las salidas {other} y {output} son el mismo archivo ({path}). Dé uno propio a cada una.</translation>
    </message>
    <message>
      <source>Output {output} ({path}) is open for editing as the layer “{layer}”, whose edits would be lost. Stop editing it, or choose another destination.</source>
      <translation>La salida {output} ({path}) está en edición como la capa «{layer}», cuyos cambios se perderían. Termine la edición o elija otro destino.</translation>
    </message>
    <message>
      <source>Output {output} keeps its own CRS and kind of shapes. Its option “{option}” is not used.</source>
      <translation>La salida {output} conserva su propio SRC y tipo de geometría. Su opción «{option}» no se usa.</translation>
    </message>
    <message>
      <source>Output {output}: the spare table “{table}…” is left in the database ({reason}). Drop it.</source>
      <translation>Salida {output}: la tabla auxiliar «{table}…» ha quedado en la base de datos ({reason}). Elimínela.</translation>
    </message>
    <message>
      <source>Already open</source>
      <translation>Ya abierta</translation>
    </message>
    <message>
      <source>Expected demand added</source>
      <translation>Demanda esperada añadida</translation>
    </message>
    <message>
      <source>Chance that the facility works</source>
      <translation>Probabilidad de que la instalación funcione</translation>
    </message>
    <message>
      <source>Mean travel</source>
      <translation>Trayecto medio</translation>
    </message>
    <message>
      <source>Longest travel</source>
      <translation>Trayecto más largo</translation>
    </message>
    <message>
      <source>Road</source>
      <translation>Vía</translation>
    </message>
    <message>
      <source>A flood map reaches it</source>
      <translation>La abarca un mapa de inundación</translation>
    </message>
    <message>
      <source>Room needed (m²)</source>
      <translation>Espacio necesario (m²)</translation>
    </message>
    <message>
      <source>Rank</source>
      <translation>Puesto</translation>
    </message>
    <message>
      <source>Expected demand lost</source>
      <translation>Demanda esperada perdida</translation>
    </message>
    <message>
      <source>Chance of being reached</source>
      <translation>Probabilidad de ser alcanzado</translation>
    </message>
    <message>
      <source>Distance to the roads (m)</source>
      <translation>Distancia a las vías (m)</translation>
    </message>
    <message>
      <source>Chance of being reached: {disaster}</source>
      <translation>Probabilidad de ser alcanzado: {disaster}</translation>
    </message>
    <message>
      <source>Expected share served</source>
      <translation>Proporción esperada atendida</translation>
    </message>
    <message>
      <source>Standard error of the chance</source>
      <translation>Error estándar de la probabilidad</translation>
    </message>
    <message>
      <source>Travel on an ordinary day</source>
      <translation>Trayecto en un día normal</translation>
    </message>
    <message>
      <source>Why it is never reached</source>
      <translation>Por qué nunca se alcanza</translation>
    </message>
    <message>
      <source>Chance of standing: {disaster}</source>
      <translation>Probabilidad de resistir: {disaster}</translation>
    </message>
    <message>
      <source>Share of its demand</source>
      <translation>Parte de su demanda</translation>
    </message>
    <message>
      <source>Share before the works</source>
      <translation>Parte antes de las obras</translation>
    </message>
    <message>
      <source>Share with the existing facilities alone</source>
      <translation>Parte solo con las instalaciones existentes</translation>
    </message>
    <message>
      <source>Number of facilities</source>
      <translation>Número de instalaciones</translation>
    </message>
    <message>
      <source>Share of all demand</source>
      <translation>Proporción de la demanda total</translation>
    </message>
    <message>
      <source>Proven gap (%)</source>
      <translation>Brecha demostrada (%)</translation>
    </message>
    <message>
      <source>Chance before the works</source>
      <translation>Probabilidad antes de las obras</translation>
    </message>
    <message>
      <source>Chance with the existing facilities alone</source>
      <translation>Probabilidad solo con las instalaciones existentes</translation>
    </message>
    <message>
      <source>Letter of a new facility</source>
      <translation>Letra de la instalación nueva</translation>
    </message>
    <message>
      <source>the database has no schema “{schema}”. Create it, or choose another</source>
      <translation>la base de datos no tiene el esquema «{schema}». Créelo o elija otro</translation>
    </message>
    <message>
      <source>there is no such table, or you may not add rows to it</source>
      <translation>esa tabla no existe, o no tiene permiso para añadirle filas</translation>
    </message>
    <message>
      <source>the database cannot be reached. Check its name, the server, the user and the password</source>
      <translation>no se puede conectar con la base de datos. Revise su nombre, el servidor, el usuario y la contraseña</translation>
    </message>
    <message>
      <source>the file exists, and is damaged or not of the format that its name says</source>
      <translation>el archivo existe, y está dañado o no tiene el formato que indica su nombre</translation>
    </message>
    <message>
      <source>the layer to append to cannot be opened</source>
      <translation>no se puede abrir la capa a la que se añade</translation>
    </message>
    <message>
      <source>this format cannot hold it ({reason}). Choose a GeoPackage</source>
      <translation>este formato no puede contenerla ({reason}). Elija un GeoPackage</translation>
    </message>
    <message>
      <source>Tree node</source>
      <translation>Nodo del árbol</translation>
    </message>
    <message>
      <source>Parent node</source>
      <translation>Nodo padre</translation>
    </message>
    <message>
      <source>Kind</source>
      <translation>Tipo</translation>
    </message>
    <message>
      <source>Demand below (W)</source>
      <translation>Demanda por debajo (W)</translation>
    </message>
    <message>
      <source>Chance of being one component (P)</source>
      <translation>Probabilidad de ser un componente (P)</translation>
    </message>
    <message>
      <source>Expected weight (EW)</source>
      <translation>Peso esperado (EW)</translation>
    </message>
    <message>
      <source>Demand on the side of its start</source>
      <translation>Demanda del lado de su inicio</translation>
    </message>
    <message>
      <source>Demand on the side of its end</source>
      <translation>Demanda del lado de su final</translation>
    </message>
    <message>
      <source>Project number</source>
      <translation>Número de proyecto</translation>
    </message>
    <message>
      <source>Expected demand that its project adds</source>
      <translation>Demanda esperada que añade su proyecto</translation>
    </message>
    <message>
      <source>Roads of its project</source>
      <translation>Vías de su proyecto</translation>
    </message>
    <message>
      <source>Length of its project (m)</source>
      <translation>Longitud de su proyecto (m)</translation>
    </message>
    <message>
      <source>Greatest depth of its project (m)</source>
      <translation>Profundidad máxima de su proyecto (m)</translation>
    </message>
    <message>
      <source>Cost of its project</source>
      <translation>Coste de su proyecto</translation>
    </message>
    <message>
      <source>Cost for each person gained</source>
      <translation>Coste por cada persona más atendida</translation>
    </message>
    <message>
      <source>Expected demand that it adds alone</source>
      <translation>Demanda esperada que añade por sí sola</translation>
    </message>
    <message>
      <source>Gain for each unit of cost</source>
      <translation>Ganancia por unidad de coste</translation>
    </message>
    <message>
      <source>Rank, shared by pieces that are built together</source>
      <translation>Puesto, común a los tramos que se construyen juntos</translation>
    </message>
    <message>
      <source>Opening the study…</source>
      <translation>Abriendo el estudio…</translation>
    </message>
    <message>
      <source>Searching for the best sites…</source>
      <translation>Buscando los mejores sitios…</translation>
    </message>
    <message>
      <source>Searching for the best road works…</source>
      <translation>Buscando las mejores obras viales…</translation>
    </message>
    <message>
      <source>There is no other place for it.</source>
      <translation>No hay otro lugar para él.</translation>
    </message>
    <message>
      <source>Searching for other places…</source>
      <translation>Buscando otros lugares…</translation>
    </message>
    <message>
      <source>Comparing…</source>
      <translation>Comparando…</translation>
    </message>
    <message>
      <source>Saving the study…</source>
      <translation>Guardando el estudio…</translation>
    </message>
    <message>
      <source>Evaluating…</source>
      <translation>Evaluando…</translation>
    </message>
    <message>
      <source>Searching for the best plan, to compare with…</source>
      <translation>Buscando el mejor plan, para comparar…</translation>
    </message>
    <message>
      <source>Planner</source>
      <translation>Planificador</translation>
    </message>
    <message>
      <source>Cancel</source>
      <translation>Cancelar</translation>
    </message>
    <message>
      <source>New study</source>
      <translation>Nuevo estudio</translation>
    </message>
    <message>
      <source>Open a study…</source>
      <translation>Abrir un estudio…</translation>
    </message>
    <message>
      <source>Open the last run</source>
      <translation>Abrir la última ejecución</translation>
    </message>
    <message>
      <source>Save the study</source>
      <translation>Guardar el estudio</translation>
    </message>
    <message>
      <source>Save the study as…</source>
      <translation>Guardar el estudio como…</translation>
    </message>
    <message>
      <source>Undo</source>
      <translation>Deshacer</translation>
    </message>
    <message>
      <source>Redo</source>
      <translation>Rehacer</translation>
    </message>
    <message>
      <source>Print</source>
      <translation>Imprimir</translation>
    </message>
    <message>
      <source>Opens a layout of the plan's first page.</source>
      <translation>Abre una composición con la primera página del plan.</translation>
    </message>
    <message>
      <source>Result layers</source>
      <translation>Capas de resultados</translation>
    </message>
    <message>
      <source>Find the best sites</source>
      <translation>Buscar los mejores sitios</translation>
    </message>
    <message>
      <source>Copy command</source>
      <translation>Copiar la orden</translation>
    </message>
    <message>
      <source>For qgis_process.</source>
      <translation>Para qgis_process.</translation>
    </message>
    <message>
      <source>Layers and report…</source>
      <translation>Capas e informe…</translation>
    </message>
    <message>
      <source>Ask</source>
      <translation>Pregunta</translation>
    </message>
    <message>
      <source>Sites</source>
      <translation>Sitios</translation>
    </message>
    <message>
      <source>Plans</source>
      <translation>Planes</translation>
    </message>
    <message>
      <source>Details</source>
      <translation>Detalles</translation>
    </message>
    <message>
      <source>Move</source>
      <translation>Mover</translation>
    </message>
    <message>
      <source>Drag a site, or click a home for its route.</source>
      <translation>Arrastre un sitio, o pulse en un hogar para ver su ruta.</translation>
    </message>
    <message>
      <source>Add</source>
      <translation>Añadir</translation>
    </message>
    <message>
      <source>Click where a new site should be.</source>
      <translation>Pulse donde deba ir un sitio nuevo.</translation>
    </message>
    <message>
      <source>Avoid</source>
      <translation>Evitar</translation>
    </message>
    <message>
      <source>Click the corners of an area, and right-click to end.</source>
      <translation>Pulse en las esquinas de un área, y con el botón derecho para terminar.</translation>
    </message>
    <message>
      <source>Disaster severity</source>
      <translation>Gravedad del desastre</translation>
    </message>
    <message>
      <source>Preparing the study…</source>
      <translation>Preparando el estudio…</translation>
    </message>
    <message>
      <source>not saved</source>
      <translation>sin guardar</translation>
    </message>
    <message>
      <source>This is the best plan found.</source>
      <translation>Este es el mejor plan encontrado.</translation>
    </message>
    <message>
      <source>Laying out the page…</source>
      <translation>Componiendo la página…</translation>
    </message>
    <message>
      <source>As many as the best plan</source>
      <translation>Tantos como el mejor plan</translation>
    </message>
    <message>
      <source>{count} more than the best plan</source>
      <translation>{count} más que el mejor plan</translation>
    </message>
    <message>
      <source>{count} fewer than the best plan</source>
      <translation>{count} menos que el mejor plan</translation>
    </message>
    <message>
      <source>{count} more than the best plan that the search found</source>
      <translation>{count} más que el mejor plan que encontró la búsqueda</translation>
    </message>
    <message>
      <source>{difference}, on average</source>
      <translation>{difference}, en promedio</translation>
    </message>
    <message>
      <source>(its new sites: {count})</source>
      <translation>(sus sitios nuevos: {count})</translation>
    </message>
    <message>
      <source>New sites</source>
      <translation>Sitios nuevos</translation>
    </message>
    <message>
      <source>Out of</source>
      <translation>De un total de</translation>
    </message>
    <message>
      <source>Served on average</source>
      <translation>Atendidos en promedio</translation>
    </message>
    <message>
      <source>Served</source>
      <translation>Atendido</translation>
    </message>
    <message>
      <source>On an ordinary day</source>
      <translation>En un día normal</translation>
    </message>
    <message>
      <source>Allow sites here again</source>
      <translation>Volver a permitir sitios aquí</translation>
    </message>
    <message>
      <source>Open example</source>
      <translation>Abrir ejemplo</translation>
    </message>
    <message>
      <source>Tools</source>
      <translation>Herramientas</translation>
    </message>
    <message>
      <source>Help</source>
      <translation>Ayuda</translation>
    </message>
    <message>
      <source>A project does not hold the Planner's work. Save the study too.</source>
      <translation>Un proyecto no guarda el trabajo del Planificador. Guarde también el estudio.</translation>
    </message>
    <message>
      <source>Flood</source>
      <translation>Inundación</translation>
    </message>
    <message>
      <source>Closed road</source>
      <translation>Vía cerrada</translation>
    </message>
    <message>
      <source>Facility out of use</source>
      <translation>Instalación fuera de servicio</translation>
    </message>
    <message>
      <source>Against “{name}”</source>
      <translation>Frente a «{name}»</translation>
    </message>
    <message>
      <source>Of those in reach, {count} are served.</source>
      <translation>De los que están al alcance, se atiende a {count}.</translation>
    </message>
    <message>
      <source>Gain</source>
      <translation>Ganan</translation>
    </message>
    <message>
      <source>Lose</source>
      <translation>Pierden</translation>
    </message>
    <message>
      <source>As before</source>
      <translation>Como antes</translation>
    </message>
    <message>
      <source>No road leads from this home to any facility.</source>
      <translation>Ninguna vía lleva de este hogar a una instalación.</translation>
    </message>
    <message>
      <source>{travel} to facility {site}.</source>
      <translation>{travel} hasta la instalación {site}.</translation>
    </message>
    <message>
      <source>Too far: {travel} to facility {site}.</source>
      <translation>Demasiado lejos: {travel} hasta la instalación {site}.</translation>
    </message>
    <message>
      <source>This home is in the water. On an ordinary day it is {travel} to facility {site}.</source>
      <translation>Este hogar está en el agua. En un día normal hay {travel} hasta la instalación {site}.</translation>
    </message>
    <message>
      <source>Too far: even on an ordinary day it is {travel} to facility {site}.</source>
      <translation>Demasiado lejos: incluso en un día normal hay {travel} hasta la instalación {site}.</translation>
    </message>
    <message>
      <source>Cut off at {road}. On an ordinary day it is {travel} to facility {site}.</source>
      <translation>Aislado en {road}. En un día normal hay {travel} hasta la instalación {site}.</translation>
    </message>
    <message>
      <source>Facility {site}, which is {travel} away, is out of use.</source>
      <translation>La instalación {site}, que está a {travel}, está fuera de servicio.</translation>
    </message>
    <message>
      <source>Everyone: services</source>
      <translation>Todos: servicios</translation>
    </message>
    <message>
      <source>The flooded: shelters on a warning</source>
      <translation>Los inundados: refugios tras la alerta</translation>
    </message>
    <message>
      <source>The flooded: as the water comes</source>
      <translation>Los inundados: cuando llega el agua</translation>
    </message>
    <message>
      <source>No limit</source>
      <translation>Sin límite</translation>
    </message>
    <message>
      <source>Share to reach (%)</source>
      <translation>Parte que alcanzar (%)</translation>
    </message>
    <message>
      <source>Money to spend</source>
      <translation>Dinero disponible</translation>
    </message>
    <message>
      <source>For whom</source>
      <translation>Para quién</translation>
    </message>
    <message>
      <source>In which flood</source>
      <translation>En qué inundación</translation>
    </message>
    <message>
      <source>Each holds</source>
      <translation>Caben en cada uno</translation>
    </message>
    <message>
      <source>All (shelters: the rarest)</source>
      <translation>Todas (refugios: la más rara)</translation>
    </message>
    <message>
      <source>Back to the chances</source>
      <translation>Volver a las probabilidades</translation>
    </message>
    <message>
      <source>Run a solver or “Evaluate facilities” first. The slider then shows its result at any severity.</source>
      <translation>Ejecute antes una herramienta de resolución o «Evaluar instalaciones». El deslizador mostrará entonces su resultado con cualquier gravedad.</translation>
    </message>
    <message>
      <source>This result is sampled: its roads have no common severity.</source>
      <translation>Este resultado procede de un muestreo: sus vías no tienen una gravedad común.</translation>
    </message>
    <message>
      <source>Move the slider to see who is cut off as the disaster gets worse.</source>
      <translation>Mueva el control para ver quién queda aislado a medida que empeora el desastre.</translation>
    </message>
    <message>
      <source>No flood</source>
      <translation>Sin inundación</translation>
    </message>
    <message>
      <source>Severity {severity}: roads with at most this chance of standing are down.</source>
      <translation>Gravedad del {severity}: están cortadas las vías cuya probabilidad de resistir no supera este valor.</translation>
    </message>
    <message>
      <source>Expected demand served: {covered} of {total} ({share})</source>
      <translation>Demanda esperada atendida: {covered} de {total} ({share})</translation>
    </message>
    <message>
      <source>Demand still reached:
{covered} of {total} ({share})</source>
      <translation>Demanda aún alcanzada:
{covered} de {total} ({share})</translation>
    </message>
    <message>
      <source>The map shows who is still connected. Capacity may serve far fewer.</source>
      <translation>El mapa muestra quién sigue conectado. La capacidad puede atender a muchos menos.</translation>
    </message>
    <message>
      <source>Demand still served:
{covered} of {total} ({share})</source>
      <translation>Demanda aún atendida:
{covered} de {total} ({share})</translation>
    </message>
    <message>
      <source>Choose a file</source>
      <translation>Elegir un archivo</translation>
    </message>
    <message>
      <source>People</source>
      <translation>Personas</translation>
    </message>
    <message>
      <source>Counted in</source>
      <translation>Contadas en</translation>
    </message>
    <message>
      <source>Existing sites</source>
      <translation>Sitios existentes</translation>
    </message>
    <message>
      <source>Possible sites</source>
      <translation>Sitios posibles</translation>
    </message>
    <message>
      <source>Opens “Plan from downloads”, for depths, units, districts and more.</source>
      <translation>Abre «Planificar desde descargas», para profundidades, unidades, distritos y más.</translation>
    </message>
    <message>
      <source>More options…</source>
      <translation>Más opciones…</translation>
    </message>
    <message>
      <source>Choose the roads and the people first.</source>
      <translation>Elija primero las vías y las personas.</translation>
    </message>
    <message>
      <source>Give the longest journey first.</source>
      <translation>Indique primero el trayecto máximo.</translation>
    </message>
    <message>
      <source>Each counts 1</source>
      <translation>Cada uno cuenta 1</translation>
    </message>
    <message>
      <source>Open a study</source>
      <translation>Abrir un estudio</translation>
    </message>
    <message>
      <source>The study has named plans that are not saved.</source>
      <translation>El estudio tiene planes con nombre que no se han guardado.</translation>
    </message>
    <message>
      <source>The command is on the clipboard.</source>
      <translation>La orden está en el portapapeles.</translation>
    </message>
    <message>
      <source>Keep</source>
      <translation>Fijar</translation>
    </message>
    <message>
      <source>Place</source>
      <translation>Lugar</translation>
    </message>
    <message>
      <source>Serves</source>
      <translation>Atiende</translation>
    </message>
    <message>
      <source>Removes it, and allows no site at its place. Then solve the rest.</source>
      <translation>Lo quita y no permite ningún sitio en su lugar. Después, resuelva el resto.</translation>
    </message>
    <message>
      <source>Alternatives</source>
      <translation>Alternativas</translation>
    </message>
    <message>
      <source>Remove</source>
      <translation>Quitar</translation>
    </message>
    <message>
      <source>Veto</source>
      <translation>Vetar</translation>
    </message>
    <message>
      <source>Solve the rest</source>
      <translation>Resolver el resto</translation>
    </message>
    <message>
      <source>Chooses all sites afresh but the kept ones.</source>
      <translation>Vuelve a elegir todos los sitios salvo los fijados.</translation>
    </message>
    <message>
      <source>Double-click to move it here.</source>
      <translation>Doble clic para moverlo aquí.</translation>
    </message>
    <message>
      <source>Cost</source>
      <translation>Coste</translation>
    </message>
    <message>
      <source>No road works</source>
      <translation>Sin obras viales</translation>
    </message>
    <message>
      <source>Unless the study has costs, raising a metre of road by a metre costs 1.</source>
      <translation>Si el estudio no tiene costes, elevar un metro de vía un metro cuesta 1.</translation>
    </message>
    <message>
      <source>Find road works</source>
      <translation>Buscar obras</translation>
    </message>
    <message>
      <source>Forget keeps and vetoes</source>
      <translation>Olvidar fijadas y vetos</translation>
    </message>
    <message>
      <source>This plan</source>
      <translation>Este plan</translation>
    </message>
    <message>
      <source>The other</source>
      <translation>El otro</translation>
    </message>
    <message>
      <source>A name for this plan</source>
      <translation>Un nombre para este plan</translation>
    </message>
    <message>
      <source>Name it</source>
      <translation>Nombrar</translation>
    </message>
    <message>
      <source>Show</source>
      <translation>Mostrar</translation>
    </message>
    <message>
      <source>Compare</source>
      <translation>Comparar</translation>
    </message>
    <message>
      <source>Served by this one alone</source>
      <translation>Atendidos solo por este</translation>
    </message>
    <message>
      <source>Enable the Processing plugin in the plugin manager first.</source>
      <translation>Active antes el complemento Procesos en el administrador de complementos.</translation>
    </message>
    <message>
      <source>To go on from the last run, use the Planner or “Ask a study”.</source>
      <translation>Para seguir desde la última ejecución, use el Planificador o «Consultar un estudio».</translation>
    </message>
    <message>
      <source>The example cannot be written to {path}: {reason}</source>
      <translation>No se puede escribir el ejemplo en {path}: {reason}</translation>
    </message>
    <message>
      <source>Example town</source>
      <translation>Pueblo de ejemplo</translation>
    </message>
    <message>
      <source>{distance} {direction}</source>
      <translation>{distance} al {direction}</translation>
    </message>
    <message>
      <source>on {road}</source>
      <translation>en {road}</translation>
    </message>
    <message>
      <source>near {road}</source>
      <translation>cerca de {road}</translation>
    </message>
    <message>
      <source>beside {place}</source>
      <translation>junto a {place}</translation>
    </message>
    <message>
      <source>{distance} {direction} of {place}</source>
      <translation>{distance} al {direction} de {place}</translation>
    </message>
    <message>
      <source>north</source>
      <translation>norte</translation>
    </message>
    <message>
      <source>north-east</source>
      <translation>noreste</translation>
    </message>
    <message>
      <source>east</source>
      <translation>este</translation>
    </message>
    <message>
      <source>south-east</source>
      <translation>sureste</translation>
    </message>
    <message>
      <source>south</source>
      <translation>sur</translation>
    </message>
    <message>
      <source>south-west</source>
      <translation>suroeste</translation>
    </message>
    <message>
      <source>west</source>
      <translation>oeste</translation>
    </message>
    <message>
      <source>north-west</source>
      <translation>noroeste</translation>
    </message>
    <message>
      <source>{length} km</source>
      <translation>{length} km</translation>
    </message>
    <message>
      <source>An ordinary day</source>
      <translation>Un día normal</translation>
    </message>
    <message>
      <source>On average</source>
      <translation>En promedio</translation>
    </message>
    <message>
      <source>Severity {severity} %</source>
      <translation>Gravedad {severity} %</translation>
    </message>
    <message>
      <source>Never reached</source>
      <translation>Nunca se alcanza</translation>
    </message>
    <message>
      <source>{range} chance of being reached</source>
      <translation>{range} de probabilidad de ser alcanzado</translation>
    </message>
    <message>
      <source>In reach by the works</source>
      <translation>Al alcance por las obras</translation>
    </message>
    <message>
      <source>In reach</source>
      <translation>Al alcance</translation>
    </message>
    <message>
      <source>Home in the water</source>
      <translation>Vivienda inundada</translation>
    </message>
    <message>
      <source>Trapped</source>
      <translation>Atrapado</translation>
    </message>
    <message>
      <source>Cut off</source>
      <translation>Aislada</translation>
    </message>
    <message>
      <source>Too far away</source>
      <translation>Demasiado lejos</translation>
    </message>
    <message>
      <source>No road to any facility</source>
      <translation>Sin vía a ninguna instalación</translation>
    </message>
    <message>
      <source>Gains less than 25 points</source>
      <translation>Gana menos de 25 puntos</translation>
    </message>
    <message>
      <source>Gains 25 points or more</source>
      <translation>Gana 25 puntos o más</translation>
    </message>
    <message>
      <source>Cuts off nobody</source>
      <translation>No aísla a nadie</translation>
    </message>
    <message>
      <source>Cuts off {range}</source>
      <translation>Aísla {range}</translation>
    </message>
    <message>
      <source>Gains nothing alone</source>
      <translation>No gana nada por sí sola</translation>
    </message>
    <message>
      <source>Gains {range} alone</source>
      <translation>Gana {range} por sí sola</translation>
    </message>
    <message>
      <source>{low} to {high}</source>
      <translation>{low} a {high}</translation>
    </message>
    <message>
      <source>How the network falls apart</source>
      <translation>Cómo se fragmenta la red</translation>
    </message>
    <message>
      <source>Coverage by cost</source>
      <translation>Cobertura según el coste</translation>
    </message>
    <message>
      <source>The expected share of all demand served as the sites open, in the order of what they add for their cost.</source>
      <translation>La parte esperada de toda la demanda atendida a medida que se abren los sitios, por orden de lo que añaden en relación con su coste.</translation>
    </message>
    <message>
      <source>The dashed line is the target.</source>
      <translation>La línea discontinua es el objetivo.</translation>
    </message>
    <message>
      <source>The expected share of all demand served, adding the most useful site first.</source>
      <translation>La parte esperada de toda la demanda que se atiende, añadiendo primero el sitio más útil.</translation>
    </message>
    <message>
      <source>The expected share of all demand served by the best plan found.</source>
      <translation>La proporción esperada de la demanda total que atiende el mejor plan hallado.</translation>
    </message>
    <message>
      <source>Filled dots are proven optimal.</source>
      <translation>Los puntos rellenos son óptimos demostrados.</translation>
    </message>
    <message>
      <source>Coverage by size of flood</source>
      <translation>Cobertura según el tamaño de la inundación</translation>
    </message>
    <message>
      <source>none</source>
      <translation>ninguna</translation>
    </message>
    <message>
      <source>The average weighs these by how likely each is to be the worst flood of the horizon.</source>
      <translation>El promedio las pondera por la probabilidad de que cada una sea la peor inundación del horizonte.</translation>
    </message>
    <message>
      <source>Coverage by severity</source>
      <translation>Cobertura según la gravedad</translation>
    </message>
    <message>
      <source>Dashed: {plan}</source>
      <translation>Discontinua: {plan}</translation>
    </message>
    <message>
      <source>The share of all demand still served when the roads with at most this chance of standing are down. All severities are equally likely.</source>
      <translation>La proporción de la demanda total aún atendida cuando están cortadas las vías cuya probabilidad de resistir no supera este valor. Todas las gravedades son igual de probables.</translation>
    </message>
    <message>
      <source>This chart assumes one severity for all roads, unlike the sampled result.</source>
      <translation>Este gráfico supone una sola gravedad para todas las vías, a diferencia del resultado por muestreo.</translation>
    </message>
    <message>
      <source>These projects, in order</source>
      <translation>Estos proyectos, por orden</translation>
    </message>
    <message>
      <source>Down the ranking of single roads</source>
      <translation>Según la clasificación de vías sueltas</translation>
    </message>
    <message>
      <source>Length, m</source>
      <translation>Longitud, m</translation>
    </message>
    <message>
      <source>The expected share of all demand reached. A run with a smaller budget may find a better start.</source>
      <translation>La parte esperada de toda la demanda alcanzada. Una ejecución con menos presupuesto puede hallar un comienzo mejor.</translation>
    </message>
    <message>
      <source>Before you decide</source>
      <translation>Antes de decidir</translation>
    </message>
    <message>
      <source>Findings</source>
      <translation>Resultados</translation>
    </message>
    <message>
      <source>Before the works</source>
      <translation>Antes de las obras</translation>
    </message>
    <message>
      <source>Ignoring failures</source>
      <translation>Ignorando los fallos</translation>
    </message>
    <message>
      <source>With the works</source>
      <translation>Con las obras</translation>
    </message>
    <message>
      <source>These facilities</source>
      <translation>Estas instalaciones</translation>
    </message>
    <message>
      <source>The best plan that ignores failures, {terms}, reaches {intact} while all roads stand, but an expected {value} in this disaster, against {ours} for this plan. This plan reaches {our_intact} while all roads stand.</source>
      <translation>El mejor plan que ignora los fallos, {terms}, alcanza {intact} mientras todas las vías resisten, pero se esperan {value} en este desastre, frente a {ours} de este plan. Este plan alcanza {our_intact} mientras todas las vías resisten.</translation>
    </message>
    <message>
      <source>for the same money</source>
      <translation>con el mismo dinero</translation>
    </message>
    <message>
      <source>with as many new facilities</source>
      <translation>con el mismo número de instalaciones nuevas</translation>
    </message>
    <message>
      <source>That plan is within {gap} of its own optimum.</source>
      <translation>Ese plan está como mucho a un {gap} de su propio óptimo.</translation>
    </message>
    <message>
      <source>Plan</source>
      <translation>Plan</translation>
    </message>
    <message>
      <source>New facilities</source>
      <translation>Instalaciones nuevas</translation>
    </message>
    <message>
      <source>In the disaster</source>
      <translation>En el desastre</translation>
    </message>
    <message>
      <source>What planning for failures gains, and what it costs</source>
      <translation>Qué se gana al prever los fallos, y qué cuesta</translation>
    </message>
    <message>
      <source>Projects</source>
      <translation>Proyectos</translation>
    </message>
    <message>
      <source>Chance that it works</source>
      <translation>Probabilidad de que funcione</translation>
    </message>
    <message>
      <source>existing</source>
      <translation>existente</translation>
    </message>
    <message>
      <source>new</source>
      <translation>nueva</translation>
    </message>
    <message>
      <source>Only the first {count} facilities are shown.</source>
      <translation>Solo se muestran las primeras {count} instalaciones.</translation>
    </message>
    <message>
      <source>Site</source>
      <translation>Sitio</translation>
    </message>
    <message>
      <source>not known</source>
      <translation>se desconoce</translation>
    </message>
    <message>
      <source>Served before</source>
      <translation>Atendido antes</translation>
    </message>
    <message>
      <source>The worst-served come first. Shown: {shown} of {count}.</source>
      <translation>Primero las peor atendidas. Se muestran {shown} de {count}.</translation>
    </message>
    <message>
      <source>A strengthened road never fails. The works protect no facility and no home.</source>
      <translation>Una vía reforzada nunca falla. Las obras no protegen ninguna instalación ni vivienda.</translation>
    </message>
    <message>
      <source>People leave by the roads that are still open when their own home begins to flood.</source>
      <translation>La gente sale por las vías que siguen abiertas cuando su propia casa empieza a inundarse.</translation>
    </message>
    <message>
      <source>People leave in time, while all roads are open.</source>
      <translation>La gente sale a tiempo, mientras todas las vías están abiertas.</translation>
    </message>
    <message>
      <source>A shelter stands on ground that every flood map leaves dry.</source>
      <translation>Un refugio está en terreno que todos los mapas de inundación dejan seco.</translation>
    </message>
    <message>
      <source>Groups of roads, or single features, fail independently of each other.</source>
      <translation>Los grupos de vías, o los objetos sueltos, fallan de forma independiente.</translation>
    </message>
    <message>
      <source>A facility or a home fails in the first flood that reaches it.</source>
      <translation>Una instalación o un hogar falla en la primera inundación que lo alcanza.</translation>
    </message>
    <message>
      <source>A facility fails with the strongest road at its place, unless it has a chance of its own.</source>
      <translation>Una instalación falla con la vía más resistente de su lugar, salvo que tenga una probabilidad propia.</translation>
    </message>
    <message>
      <source>Facilities survive wherever they stand, unless they have a chance of their own.</source>
      <translation>Las instalaciones resisten estén donde estén, salvo que tengan una probabilidad propia.</translation>
    </message>
    <message>
      <source>The way from a point to the nearest road is free.</source>
      <translation>El camino de un punto a la vía más cercana no cuenta.</translation>
    </message>
    <message>
      <source>The straight way from a point to the nearest road counts.</source>
      <translation>El camino recto desde un punto hasta la vía más cercana cuenta.</translation>
    </message>
    <message>
      <source>Demand may use any facility in reach that has room, and a shortage is spread as evenly as can be.</source>
      <translation>La demanda puede acudir a cualquier instalación a su alcance que tenga sitio, y la escasez se reparte lo más equitativamente posible.</translation>
    </message>
    <message>
      <source>A facility can serve any amount of demand.</source>
      <translation>Una instalación puede atender cualquier cantidad de demanda.</translation>
    </message>
    <message>
      <source>Demand counts fully at a facility, and less with distance, down to nothing at the radius.</source>
      <translation>La demanda cuenta por entero junto a una instalación, y menos con la distancia, hasta no contar nada en el radio.</translation>
    </message>
    <message>
      <source>Closer view</source>
      <translation>Vista más cercana</translation>
    </message>
    <message>
      <source>Room, m²</source>
      <translation>Espacio, m²</translation>
    </message>
    <message>
      <source>Serves in {flood}</source>
      <translation>Atiende en {flood}</translation>
    </message>
    <message>
      <source>Serves on average</source>
      <translation>Atiende en promedio</translation>
    </message>
    <message>
      <source>as good</source>
      <translation>igual de bueno</translation>
    </message>
    <message>
      <source>New site</source>
      <translation>Sitio nuevo</translation>
    </message>
    <message>
      <source>Facility</source>
      <translation>Instalación</translation>
    </message>
    <message>
      <source>Best other place</source>
      <translation>Mejor alternativa</translation>
    </message>
    <message>
      <source>In brackets: how many more or fewer the whole plan serves on average, with that site moved there.</source>
      <translation>Entre paréntesis: a cuántos más o menos atiende en promedio todo el plan, si ese sitio se lleva allí.</translation>
    </message>
    <message>
      <source>In brackets: how many more or fewer the whole plan serves, with that site moved there.</source>
      <translation>Entre paréntesis: a cuántos más o menos atiende todo el plan, si ese sitio se lleva allí.</translation>
    </message>
    <message>
      <source>Shown: {shown} of {count}.</source>
      <translation>Se muestran {shown} de {count}.</translation>
    </message>
    <message>
      <source>Depth, m</source>
      <translation>Profundidad, m</translation>
    </message>
    <message>
      <source>Gained</source>
      <translation>Ganancia</translation>
    </message>
    <message>
      <source>Cost for each gained</source>
      <translation>Coste por unidad ganada</translation>
    </message>
    <message>
      <source>Metres for each gained</source>
      <translation>Metros por unidad ganada</translation>
    </message>
    <message>
      <source>The roads of a project pay best together. Its expected gain counts once those above it are built.</source>
      <translation>Las vías de un proyecto rinden más juntas. Su ganancia esperada cuenta una vez construidos los anteriores.</translation>
    </message>
    <message>
      <source>Project</source>
      <translation>Proyecto</translation>
    </message>
    <message>
      <source>Warnings</source>
      <translation>Advertencias</translation>
    </message>
    <message>
      <source>Warnings: none.</source>
      <translation>Advertencias: ninguna.</translation>
    </message>
    <message>
      <source>Assumptions</source>
      <translation>Supuestos</translation>
    </message>
    <message>
      <source>Inputs</source>
      <translation>Entradas</translation>
    </message>
    <message>
      <source>Method: Hassin, Ravi and Salman, “Facility Location on a Network with Unreliable Links”.</source>
      <translation>Método: Hassin, Ravi y Salman, «Facility Location on a Network with Unreliable Links».</translation>
    </message>
    <message>
      <source>en</source>
      <translation>es</translation>
    </message>
    <message>
      <source>One severity decides all roads: when a road fails, every road with a lower chance of standing fails too.</source>
      <translation>Una sola gravedad decide todas las vías: cuando una falla, fallan también todas las que tienen menor probabilidad de resistir.</translation>
    </message>
    <message>
      <source>Road that is likely to fail</source>
      <translation>Vía que probablemente falle</translation>
    </message>
    <message>
      <source>Main road</source>
      <translation>Vía principal</translation>
    </message>
    <message>
      <source>Road to strengthen</source>
      <translation>Vía que reforzar</translation>
    </message>
    <message>
      <source>Water</source>
      <translation>Agua</translation>
    </message>
    <message>
      <source>Area to avoid</source>
      <translation>Área que evitar</translation>
    </message>
    <message>
      <source>New facility</source>
      <translation>Instalación nueva</translation>
    </message>
    <message>
      <source>Existing facility</source>
      <translation>Instalación existente</translation>
    </message>
    <message>
      <source>Map</source>
      <translation>Mapa</translation>
    </message>
    <message>
      <source>The roads that matter most</source>
      <translation>Las vías que más importan</translation>
    </message>
    <message>
      <source>Read from left to right, as the disaster gets worse. Only the splits that cut off the most demand are shown. The number on the right is a part's demand at the moment it is cut off.</source>
      <translation>Se lee de izquierda a derecha, a medida que se agrava el desastre. Solo se muestran las divisiones que aíslan más demanda. El número de la derecha es la demanda de una parte en el momento en que queda aislada.</translation>
    </message>
    <message>
      <source>Demand cut off</source>
      <translation>Demanda aislada</translation>
    </message>
    <message>
      <source>Demand on the other side</source>
      <translation>Demanda del otro lado</translation>
    </message>
    <message>
      <source>The roads that cut off the most demand</source>
      <translation>Las vías que aíslan más demanda</translation>
    </message>
    <message>
      <source>Still reached</source>
      <translation>Aún se alcanza</translation>
    </message>
    <message>
      <source>Open and reached</source>
      <translation>Abierta y alcanzada</translation>
    </message>
    <message>
      <source>Open but not reached</source>
      <translation>Abierta pero no alcanzada</translation>
    </message>
    <message>
      <source>Down</source>
      <translation>Cortada</translation>
    </message>
    <message>
      <source>New facility (larger serves more)</source>
      <translation>Instalación nueva (mayor si atiende más)</translation>
    </message>
    <message>
      <source>Existing facility (larger serves more)</source>
      <translation>Instalación existente (mayor si atiende más)</translation>
    </message>
    <message>
      <source>Alternative site (facility: demand lost)</source>
      <translation>Sitio alternativo (instalación: demanda perdida)</translation>
    </message>
    <message>
      <source>Never served</source>
      <translation>Nunca atendido</translation>
    </message>
    <message>
      <source>{range} of its demand served</source>
      <translation>{range} de su demanda atendida</translation>
    </message>
    <message>
      <source>Cut off by the disaster</source>
      <translation>Aislado por el desastre</translation>
    </message>
    <message>
      <source>By chance</source>
      <translation>Por probabilidad</translation>
    </message>
    <message>
      <source>By facility</source>
      <translation>Por instalación</translation>
    </message>
    <message>
      <source>Why not reached</source>
      <translation>Por qué no se alcanza</translation>
    </message>
    <message>
      <source>May be reached</source>
      <translation>Puede alcanzarse</translation>
    </message>
    <message>
      <source>Before</source>
      <translation>Antes</translation>
    </message>
    <message>
      <source>Change</source>
      <translation>Cambio</translation>
    </message>
    <message>
      <source>Fails for certain</source>
      <translation>Falla con certeza</translation>
    </message>
    <message>
      <source>{range} chance of standing</source>
      <translation>{range} de probabilidad de resistir</translation>
    </message>
    <message>
      <source>Two-way</source>
      <translation>Doble sentido</translation>
    </message>
    <message>
      <source>One-way</source>
      <translation>Sentido único</translation>
    </message>
    <message>
      <source>Demand (larger is more)</source>
      <translation>Demanda (mayor es más)</translation>
    </message>
    <message>
      <source>Road to strengthen, by project</source>
      <translation>Vía que reforzar, por proyecto</translation>
    </message>
    <message>
      <source>Junction (larger has more demand left alone there)</source>
      <translation>Cruce (mayor si allí queda sola más demanda)</translation>
    </message>
    <message>
      <source>Road that splits the network (larger holds more demand together)</source>
      <translation>Vía que divide la red (mayor si mantiene unida más demanda)</translation>
    </message>
    <message>
      <source>Largest component</source>
      <translation>Componente mayor</translation>
    </message>
    <message>
      <source>Second largest</source>
      <translation>Segundo mayor</translation>
    </message>
    <message>
      <source>Other components</source>
      <translation>Otros componentes</translation>
    </message>
    <message>
      <source>Dead end near another road</source>
      <translation>Extremo suelto cerca de otra vía</translation>
    </message>
    <message>
      <source>Crossing without a junction</source>
      <translation>Cruce sin intersección</translation>
    </message>
    <message>
      <source>Facility {number}</source>
      <translation>Instalación {number}</translation>
    </message>
    <message>
      <source>of the demand</source>
      <translation>de la demanda</translation>
    </message>
    <message>
      <source>{count} {unit} ({share})</source>
      <translation>{count} {unit} ({share})</translation>
    </message>
    <message>
      <source>a demand of {count} ({share})</source>
      <translation>una demanda de {count} ({share})</translation>
    </message>
    <message>
      <source>{count} of {total} {unit} ({share})</source>
      <translation>{count} de {total} {unit} ({share})</translation>
    </message>
    <message>
      <source>a demand of {count} out of {total} ({share})</source>
      <translation>una demanda de {count} sobre {total} ({share})</translation>
    </message>
    <message>
      <source>a home's own way to the road</source>
      <translation>el camino de una vivienda hasta la vía</translation>
    </message>
    <message>
      <source>an unnamed road (feature {feature})</source>
      <translation>una vía sin nombre (objeto {feature})</translation>
    </message>
    <message>
      <source>{new} new and {existing} existing facilities</source>
      <translation>{new} instalaciones nuevas y {existing} existentes</translation>
    </message>
    <message>
      <source>1 new facility</source>
      <translation>1 instalación nueva</translation>
    </message>
    <message>
      <source>{count} new facilities</source>
      <translation>{count} instalaciones nuevas</translation>
    </message>
    <message>
      <source>1 existing facility</source>
      <translation>1 instalación existente</translation>
    </message>
    <message>
      <source>{count} existing facilities</source>
      <translation>{count} instalaciones existentes</translation>
    </message>
    <message>
      <source>{new} and {existing}</source>
      <translation>{new} y {existing}</translation>
    </message>
    <message>
      <source>at any distance by road</source>
      <translation>a cualquier distancia por la red vial</translation>
    </message>
    <message>
      <source>within {radius}</source>
      <translation>dentro de {radius}</translation>
    </message>
    <message>
      <source>within {radius} min by car</source>
      <translation>a no más de {radius} min en coche</translation>
    </message>
    <message>
      <source>within {radius} min on foot</source>
      <translation>a no más de {radius} min a pie</translation>
    </message>
    <message>
      <source>within {radius} min of travel</source>
      <translation>a no más de {radius} min de trayecto</translation>
    </message>
    <message>
      <source>within {radius} m by road</source>
      <translation>a no más de {radius} m por la red vial</translation>
    </message>
    <message>
      <source>(the farther, the less they count)</source>
      <translation>(cuanto más lejos, menos cuentan)</translation>
    </message>
    <message>
      <source>the disasters</source>
      <translation>los desastres</translation>
    </message>
    <message>
      <source>the disaster “{name}”</source>
      <translation>el desastre «{name}»</translation>
    </message>
    <message>
      <source>the disaster</source>
      <translation>el desastre</translation>
    </message>
    <message>
      <source>the {years}-year flood</source>
      <translation>la inundación de {years} años</translation>
    </message>
    <message>
      <source>the flood</source>
      <translation>la inundación</translation>
    </message>
    <message>
      <source>{years}-year flood</source>
      <translation>Inundación de {years} años</translation>
    </message>
    <message>
      <source>The flood</source>
      <translation>La inundación</translation>
    </message>
  </context>
</TS>

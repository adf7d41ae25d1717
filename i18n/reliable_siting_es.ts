<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es">
  <!-- This file is model-translated, and no native speaker has checked it. -->
  <context>
    <name>ReliableSiting</name>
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
      <source>The largest split cuts off a demand of {demand}, when feature {feature} fails. Its chance of standing is {chance}.</source>
      <translation>La mayor división aísla una demanda de {demand}, cuando falla el objeto {feature}. Su probabilidad de resistir es del {chance}.</translation>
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
      <source>This figure is exact under the model.</source>
      <translation>Esta cifra es exacta según el modelo.</translation>
    </message>
    <message>
      <source>This is an estimate from {samples} samples, with a standard error of {error}.</source>
      <translation>Es una estimación a partir de {samples} muestras, con un error estándar de {error}.</translation>
    </message>
    <message>
      <source>Layer “{layer}”, field “{field}”: empty values, which form one group: {count}.</source>
      <translation>Capa «{layer}», campo «{field}»: valores vacíos, que forman un grupo: {count}.</translation>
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
      <source>{parameter}: {value} is taken as {whole}.</source>
      <translation>{parameter}: {value} se toma como {whole}.</translation>
    </message>
    <message>
      <source>The radius is too large to matter, so the problem was solved on the component tree.</source>
      <translation>El radio es tan grande que no influye, así que el problema se resolvió en el árbol de componentes.</translation>
    </message>
    <message>
      <source>Only {opened} of the {k} facilities were opened: any further site would add nothing.</source>
      <translation>Solo se abrieron {opened} de las {k} instalaciones: ningún otro sitio aportaría nada.</translation>
    </message>
    <message>
      <source>This plan is proven optimal (gap 0 %): no other choice of sites does better.</source>
      <translation>Está demostrado que este plan es óptimo (brecha del 0 %): ninguna otra elección de sitios es mejor.</translation>
    </message>
    <message>
      <source>The time limit ended the search. A longer one may find a better plan or a tighter bound.</source>
      <translation>El límite de tiempo detuvo la búsqueda. Con más tiempo podría hallarse un plan mejor o una cota más ajustada.</translation>
    </message>
    <message>
      <source>No plan can serve more than {bound}: the proven gap is {gap}.</source>
      <translation>Ningún plan puede atender más de {bound}: la brecha demostrada es del {gap}.</translation>
    </message>
    <message>
      <source>The best plan that ignores failures (new facilities: {new}) reaches {intact} while all roads stand, but an expected {value} in this disaster, against {ours} for this plan.</source>
      <translation>El mejor plan que ignora los fallos (instalaciones nuevas: {new}) alcanza {intact} mientras todas las vías resisten, pero un valor esperado de {value} en este desastre, frente a {ours} de este plan.</translation>
    </message>
    <message>
      <source>That plan is within {gap} of its own optimum.</source>
      <translation>Ese plan está como mucho a un {gap} de su propio óptimo.</translation>
    </message>
    <message>
      <source>In disaster “{field}” (weight {weight}), the expected demand reached is {demand}.</source>
      <translation>En el desastre «{field}» (peso {weight}), la demanda esperada alcanzada es {demand}.</translation>
    </message>
    <message>
      <source>A demand of {demand} is never reached.</source>
      <translation>Una demanda de {demand} no se alcanza nunca.</translation>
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
      <source>With {facilities}, the expected demand served is {value} out of {total} ({share}).</source>
      <translation>Con {facilities}, la demanda esperada atendida es {value} de {total} ({share}).</translation>
    </message>
    <message>
      <source>With {facilities}, the expected demand served within {radius} is {value} out of {total} ({share}).</source>
      <translation>Con {facilities}, la demanda esperada atendida en un radio de {radius} es {value} de {total} ({share}).</translation>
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
      <source>choose either this or {field}.</source>
      <translation>elija esto o {field}, pero no ambos.</translation>
    </message>
    <message>
      <source>Hazard intensity</source>
      <translation>Intensidad de la amenaza</translation>
    </message>
    <message>
      <source>Chance of standing</source>
      <translation>Probabilidad de resistir</translation>
    </message>
    <message>
      <source>Of {count} features, {at_risk} can fail and {lost} fail for certain. Exempt: {exempt}.</source>
      <translation>De {count} objetos, {at_risk} pueden fallar y {lost} fallan con certeza. Exentos: {exempt}.</translation>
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
      <source>Raster “{raster}” ({raster_crs}) and layer “{layer}” ({crs}) do not overlap. Check that they show the same place, and that each has the right CRS.</source>
      <translation>El ráster «{raster}» ({raster_crs}) y la capa «{layer}» ({crs}) no se solapan. Compruebe que muestran el mismo lugar y que cada uno tiene el SRC correcto.</translation>
    </message>
    <message>
      <source>Features not exposed: {outside} outside the raster, {no_data} on no-data only, {shapeless} without a line.</source>
      <translation>Objetos no expuestos: {outside} fuera del ráster, {no_data} solo sobre celdas sin datos, {shapeless} sin línea.</translation>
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
      <source>The hazard reaches {value} {unit}, which is hardly possible. Check its unit, and that no code for “no data” is taken for a value.</source>
      <translation>La amenaza llega a {value} {unit}, lo que apenas es posible. Revise su unidad y que ningún código de «sin datos» se tome por un valor.</translation>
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
      <source>layer “{layer}”, feature {feature}</source>
      <translation>capa «{layer}», objeto {feature}</translation>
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
      <source>Expected demand served</source>
      <translation>Demanda esperada atendida</translation>
    </message>
    <message>
      <source>Total demand</source>
      <translation>Demanda total</translation>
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
      <source>Each road's chance of staying open, or of failing. “Estimate link survival from a hazard” can make one.</source>
      <translation>La probabilidad de que cada vía siga abierta, o de que falle. «Estimar supervivencia de tramos ante una amenaza» puede crearlo.</translation>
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
      <source>Demand</source>
      <translation>Demanda</translation>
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
      <source>The way from a point to the road costs nothing.</source>
      <translation>El trayecto de un punto a la vía no cuesta nada.</translation>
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
      <source>Candidate sites</source>
      <translation>Sitios candidatos</translation>
    </message>
    <message>
      <source>Without them, every junction, line end and demand location is a candidate.</source>
      <translation>Sin ellos, son candidatos todas las intersecciones, extremos de línea y ubicaciones de demanda.</translation>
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
      <source>Radius (m, or minutes for the fastest path)</source>
      <translation>Radio (m, o minutos para la ruta más rápida)</translation>
    </message>
    <message>
      <source>The longest route from a facility to demand that counts. With a cost field, it is in that field's unit.</source>
      <translation>La ruta más larga que cuenta entre una instalación y la demanda. Con un campo de coste, va en la unidad de ese campo.</translation>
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
      <source>Speed field (km/h)</source>
      <translation>Campo de velocidad (km/h)</translation>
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
      <source>For the search that follows the first plan. The best plan so far is returned with its bound.</source>
      <translation>Para la búsqueda que sigue al primer plan. Se devuelve el mejor plan hallado con su cota.</translation>
    </message>
    <message>
      <source>Memory limit (MB)</source>
      <translation>Límite de memoria (MB)</translation>
    </message>
    <message>
      <source>A job whose table of sites and demand would need more is refused early.</source>
      <translation>Un trabajo cuya tabla de sitios y demanda necesite más se rechaza al principio.</translation>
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
      <source>One page that needs no other file.</source>
      <translation>Una página que no necesita ningún otro archivo.</translation>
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
      <source>Coverage by number of facilities</source>
      <translation>Cobertura según el número de instalaciones</translation>
    </message>
    <message>
      <source>The disaster has one severity, and each road fails once the severity passes what it can bear. So weak roads fail together, and a route is as reliable as its weakest road. Expected demand is the demand that can still be reached, averaged over all severities.</source>
      <translation>El desastre tiene una sola gravedad, y cada vía falla cuando la gravedad supera lo que soporta. Así, las vías débiles fallan juntas, y una ruta es tan fiable como su vía más débil. La demanda esperada es la que aún puede alcanzarse, promediada sobre todas las gravedades.</translation>
    </message>
    <message>
      <source>this must be above zero.</source>
      <translation>debe ser mayor que cero.</translation>
    </message>
    <message>
      <source>One-way streets count only with a radius. Set a very large one to respect them.</source>
      <translation>Las vías de sentido único solo cuentan con un radio. Defina uno muy grande para respetarlas.</translation>
    </message>
    <message>
      <source>“{text}” does not fit. Give one weight for each disaster ({count} here), separated by commas, with a point for decimals, none negative and not all zero.</source>
      <translation>«{text}» no es válido. Dé un peso por desastre (aquí {count}), separados por comas, con punto decimal, ninguno negativo y no todos cero.</translation>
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
      <source>Solve with capacities and costs</source>
      <translation>Resolver con capacidades y costes</translation>
    </message>
    <message>
      <source>Chooses how many facilities to open and where, so that their opening costs plus a penalty for the expected unserved demand are least.</source>
      <translation>Elige cuántas instalaciones abrir y dónde, para minimizar sus costes de apertura más una penalización por la demanda esperada no atendida.</translation>
    </message>
    <message>
      <source>Each part of the network that stays connected is served up to the capacity that is open in it. There is no radius. Give the capacity in the unit of the demand, and the penalty in the unit of the opening cost.</source>
      <translation>Cada parte de la red que sigue conectada se atiende hasta la capacidad abierta en ella. No hay radio. Indique la capacidad en la unidad de la demanda, y la penalización en la del coste de apertura.</translation>
    </message>
    <message>
      <source>With one capacity for all candidates the answer is exact. With differing capacities it comes with a proven lower bound on the cost.</source>
      <translation>Con una misma capacidad para todos los candidatos la respuesta es exacta. Con capacidades distintas, lleva una cota inferior demostrada del coste.</translation>
    </message>
    <message>
      <source>Where it has a value, it replaces the number above.</source>
      <translation>Donde tiene valor, sustituye al número de arriba.</translation>
    </message>
    <message>
      <source>Capacity of a facility</source>
      <translation>Capacidad de una instalación</translation>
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
      <source>Capacity field of the candidates</source>
      <translation>Campo de capacidad de los candidatos</translation>
    </message>
    <message>
      <source>Opening cost field of the candidates</source>
      <translation>Campo de coste de apertura de los candidatos</translation>
    </message>
    <message>
      <source>Capacity field of the existing facilities</source>
      <translation>Campo de capacidad de las instalaciones existentes</translation>
    </message>
    <message>
      <source>this needs the layer {layer}.</source>
      <translation>requiere la capa {layer}.</translation>
    </message>
    <message>
      <source>This scipy is older than 1.9 and cannot search further, so the plan is the greedy one.</source>
      <translation>Este scipy es anterior a 1.9 y no puede seguir buscando, así que el plan es el del método voraz.</translation>
    </message>
    <message>
      <source>Capacity</source>
      <translation>Capacidad</translation>
    </message>
    <message>
      <source>Opening cost</source>
      <translation>Coste de apertura</translation>
    </message>
    <message>
      <source>cost {cost}</source>
      <translation>coste {cost}</translation>
    </message>
    <message>
      <source>set this, or choose {field}.</source>
      <translation>defina esto o elija {field}.</translation>
    </message>
    <message>
      <source>No plan can cost less than {bound}: the proven gap is {gap}.</source>
      <translation>Ningún plan puede costar menos de {bound}: la brecha demostrada es del {gap}.</translation>
    </message>
    <message>
      <source>The total cost is {total}: {opening} for opening, and {penalty} as the penalty for unserved demand.</source>
      <translation>El coste total es {total}: {opening} de apertura y {penalty} de penalización por la demanda no atendida.</translation>
    </message>
    <message>
      <source>Only {opened} of the {k} facilities were opened: any further site would not repay its cost.</source>
      <translation>Solo se abrieron {opened} de las {k} instalaciones: ningún otro sitio compensaría su coste.</translation>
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
      <source>Method</source>
      <translation>Método</translation>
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
      <source>On a large city, a layer of candidate sites makes the run much faster. Travel times and one-way streets are under Advanced.</source>
      <translation>En una ciudad grande, una capa de sitios candidatos acelera mucho el cálculo. Los tiempos de viaje y las vías de sentido único están en Avanzado.</translation>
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
      <source>Estimate link survival from a hazard</source>
      <translation>Estimar supervivencia de tramos ante una amenaza</translation>
    </message>
    <message>
      <source>Gives each road the chance of staying open, from a flood or shaking raster or from a field.</source>
      <translation>Da a cada vía la probabilidad de seguir abierta, a partir de un ráster de inundación o de sacudida, o de un campo.</translation>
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
      <source>Band</source>
      <translation>Banda</translation>
    </message>
    <message>
      <source>Intensity field</source>
      <translation>Campo de intensidad</translation>
    </message>
    <message>
      <source>Instead of a raster.</source>
      <translation>En lugar de un ráster.</translation>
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
      <source>Exempt features</source>
      <translation>Objetos exentos</translation>
    </message>
    <message>
      <source>Features for which this expression is true always survive, such as bridges above a flood.</source>
      <translation>Los objetos para los que esta expresión es verdadera siempre resisten, como los puentes por encima de una inundación.</translation>
    </message>
    <message>
      <source>Roads with survival</source>
      <translation>Vías con supervivencia</translation>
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
      <source>Best plan so far: {value}; proven bound: {bound}; gap: {gap}</source>
      <translation>Mejor plan hasta ahora: {value}; cota demostrada: {bound}; brecha: {gap}</translation>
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
      <source>Layer “{layer}”: features more than 1 km from the roads: {count}, the farthest at {distance} m. They count as on the nearest road; set “Greatest distance to the roads” (POINT_TOLERANCE) to change that.</source>
      <translation>Capa «{layer}»: objetos a más de 1 km de las vías: {count}, el más lejano a {distance} m. Cuentan como si estuvieran en la vía más cercana; defina «Distancia máxima a las vías» (POINT_TOLERANCE) para cambiarlo.</translation>
    </message>
    <message>
      <source>All of layer “{layer}” ({crs}) lies more than {distance} km from the roads of “{roads}” ({roads_crs}). Most likely the CRS of one of them does not fit its coordinates: give it the right one with “Assign projection”. If the distance is real, raise “Greatest distance to the roads” (POINT_TOLERANCE) above it.</source>
      <translation>Toda la capa «{layer}» ({crs}) está a más de {distance} km de las vías de «{roads}» ({roads_crs}). Lo más probable es que el SRC de una de ellas no encaje con sus coordenadas: dele el correcto con «Asignar proyección». Si la distancia es real, suba «Distancia máxima a las vías» (POINT_TOLERANCE) por encima de ella.</translation>
    </message>
    <message>
      <source>Layer “{layer}” has no usable site: it is empty, or all its sites are too far from the roads. Check its filter and selection, and “Greatest distance to the roads” (POINT_TOLERANCE).</source>
      <translation>La capa «{layer}» no tiene ningún sitio utilizable: está vacía, o todos sus sitios están demasiado lejos de las vías. Revise su filtro y su selección, y «Distancia máxima a las vías» (POINT_TOLERANCE).</translation>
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
      <source>It holds several rasters: {choices}. Add one to the project first.</source>
      <translation>Contiene varios rásteres: {choices}. Añada primero uno al proyecto.</translation>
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
      <source>It is saved as UTF-16. Save it as UTF-8.</source>
      <translation>Está guardado como UTF-16. Guárdelo como UTF-8.</translation>
    </message>
    <message>
      <source>Its header is on line {line}. Delete the rows above it, or skip them in “Add Delimited Text Layer”.</source>
      <translation>Su encabezado está en la línea {line}. Borre las filas de encima, u omítalas en «Añadir capa de texto delimitado».</translation>
    </message>
    <message>
      <source>Make points from its columns “{x}” and “{y}” with “Create points layer from table” (native:createpointslayerfromtable), or with “Add Delimited Text Layer”.</source>
      <translation>Cree puntos a partir de sus columnas «{x}» y «{y}» con «Crear capa de puntos a partir de tabla» (native:createpointslayerfromtable) o con «Añadir capa de texto delimitado».</translation>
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
      <source>Layer “{layer}”: features skipped for a null or empty geometry: {count}.</source>
      <translation>Capa «{layer}»: objetos omitidos por tener una geometría nula o vacía: {count}.</translation>
    </message>
    <message>
      <source>Layer “{layer}”, feature {feature} is a line. Demand and sites must be points or polygons.</source>
      <translation>Capa «{layer}»: el objeto {feature} es una línea. La demanda y los sitios deben ser puntos o polígonos.</translation>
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
      <source>Raster “{layer}” has the value {value} at {place}, which is negative or infinite. If it stands for “no data”, declare it under Layer Properties › Transparency › Additional no data value, or with “Translate (convert format)”. Logarithms or heights must be converted first.</source>
      <translation>El ráster «{layer}» tiene el valor {value} en {place}, que es negativo o infinito. Si significa «sin datos», declárelo en Propiedades de la capa › Transparencia › Valor adicional sin datos, o con «Traducir (convertir formato)». Los logaritmos o las cotas deben convertirse antes.</translation>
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
      <source>the value is empty. Fill it in, or set {parameter} for all empty values.</source>
      <translation>el valor está vacío. Rellénelo, o defina {parameter} para todos los valores vacíos.</translation>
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
      <source>there is no demand at all, since this and every other value is 0 or empty. Choose another field.</source>
      <translation>no hay ninguna demanda, pues este valor y todos los demás son 0 o están vacíos. Elija otro campo.</translation>
    </message>
    <message>
      <source>Layer “{layer}”, field “{field}”: empty values counted as 0 demand: {count}.</source>
      <translation>Capa «{layer}», campo «{field}»: valores vacíos contados como demanda 0: {count}.</translation>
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
      <source>not all rows can be read back</source>
      <translation>no se pueden volver a leer todas las filas</translation>
    </message>
    <message>
      <source>Output {output} ({path}) would overwrite the input layer “{other}”. Choose another file.</source>
      <translation>La salida {output} ({path}) sobrescribiría la capa de entrada «{other}». Elija otro archivo.</translation>
    </message>
    <message>
      <source>Outputs {other} and {output} are the same file ({path}). Give each its own.</source>
      <translation>Las salidas {other} y {output} son el mismo archivo ({path}). Dé uno propio a cada una.</translation>
    </message>
    <message>
      <source>Output {output}: a Shapefile cuts the text of “{field}” at {size} bytes. A GeoPackage keeps it.</source>
      <translation>Salida {output}: un Shapefile corta el texto de «{field}» a los {size} bytes. Un GeoPackage lo conserva.</translation>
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
      <source>Facility number</source>
      <translation>Número de instalación</translation>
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
      <source>Chance of standing: {disaster}</source>
      <translation>Probabilidad de resistir: {disaster}</translation>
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
      <source>the file exists, and is damaged or not of the format that its name says</source>
      <translation>el archivo existe, y está dañado o no tiene el formato que indica su nombre</translation>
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
      <source>Enable the Processing plugin in the plugin manager first.</source>
      <translation>Active antes el complemento Procesos en el administrador de complementos.</translation>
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
      <source>Where should new clinics go, if the river floods?</source>
      <translation>¿Dónde deberían ir las nuevas clínicas si el río se desborda?</translation>
    </message>
    <message>
      <source>Disaster severity</source>
      <translation>Gravedad del desastre</translation>
    </message>
    <message>
      <source>Open example</source>
      <translation>Abrir ejemplo</translation>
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
      <source>{low} to {high}</source>
      <translation>{low} a {high}</translation>
    </message>
    <message>
      <source>How the network falls apart</source>
      <translation>Cómo se fragmenta la red</translation>
    </message>
    <message>
      <source>What planning for failures gains</source>
      <translation>Qué se gana al prever los fallos</translation>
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
      <source>Inputs</source>
      <translation>Entradas</translation>
    </message>
    <message>
      <source>Assumptions</source>
      <translation>Supuestos</translation>
    </message>
    <message>
      <source>Warnings</source>
      <translation>Advertencias</translation>
    </message>
    <message>
      <source>There were no warnings.</source>
      <translation>No hubo advertencias.</translation>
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
      <source>Never reached</source>
      <translation>Nunca se alcanza</translation>
    </message>
    <message>
      <source>Colour is the chance of being reached; roads that are never reached are grey. Dots are demand. Numbered circles are new facilities and squares existing ones, larger where they serve more.</source>
      <translation>El color es la probabilidad de ser alcanzado; las vías que nunca se alcanzan son grises. Los puntos son demanda. Los círculos numerados son instalaciones nuevas y los cuadrados, existentes; son mayores cuanto más atienden.</translation>
    </message>
    <message>
      <source>Map</source>
      <translation>Mapa</translation>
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
      <source>Status</source>
      <translation>Estado</translation>
    </message>
    <message>
      <source>“Added” is what a facility adds to those above it; “served” is the demand assigned to it.</source>
      <translation>«Añadida» es lo que una instalación suma a las anteriores; «atendida» es la demanda que tiene asignada.</translation>
    </message>
    <message>
      <source>Capacity is pooled, so this can exceed a facility's own.</source>
      <translation>La capacidad es común, así que puede superar la propia de una instalación.</translation>
    </message>
    <message>
      <source>Only the first {count} facilities are shown.</source>
      <translation>Solo se muestran las primeras {count} instalaciones.</translation>
    </message>
    <message>
      <source>Sites</source>
      <translation>Sitios</translation>
    </message>
    <message>
      <source>The expected share of all demand served, adding the sites in order.</source>
      <translation>La proporción esperada de la demanda total atendida, añadiendo los sitios en orden.</translation>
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
      <source>Coverage by severity</source>
      <translation>Cobertura según la gravedad</translation>
    </message>
    <message>
      <source>These facilities</source>
      <translation>Estas instalaciones</translation>
    </message>
    <message>
      <source>Dashed: the best plan that ignores failures</source>
      <translation>Discontinua: el mejor plan que ignora los fallos</translation>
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
      <source>One severity decides all roads: when a road fails, every road with a lower chance of standing fails too.</source>
      <translation>Una sola gravedad decide todas las vías: cuando una falla, fallan también todas las que tienen menor probabilidad de resistir.</translation>
    </message>
    <message>
      <source>Groups of roads, or single features, fail independently of each other.</source>
      <translation>Los grupos de vías, o los objetos sueltos, fallan de forma independiente.</translation>
    </message>
    <message>
      <source>Facilities and demand themselves survive, and the way from a point to the nearest road is free.</source>
      <translation>Las instalaciones y la demanda en sí sobreviven, y el trayecto de un punto a la vía más cercana no cuesta nada.</translation>
    </message>
    <message>
      <source>Within a connected part of the network, capacity is pooled and a shortage is spread evenly.</source>
      <translation>Dentro de una parte conectada de la red, la capacidad es común y la escasez se reparte por igual.</translation>
    </message>
    <message>
      <source>A facility can serve any amount of demand.</source>
      <translation>Una instalación puede atender cualquier cantidad de demanda.</translation>
    </message>
    <message>
      <source>{length} km</source>
      <translation>{length} km</translation>
    </message>
    <message>
      <source>Still reached</source>
      <translation>Aún se alcanza</translation>
    </message>
    <message>
      <source>Cut off</source>
      <translation>Aislada</translation>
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
      <source>Severity {severity}: roads with at most this chance of standing are down.</source>
      <translation>Gravedad del {severity}: están cortadas las vías cuya probabilidad de resistir no supera este valor.</translation>
    </message>
    <message>
      <source>Demand still reached:
{covered} of {total} ({share})</source>
      <translation>Demanda aún alcanzada:
{covered} de {total} ({share})</translation>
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
      <source>{range} chance of being reached</source>
      <translation>{range} de probabilidad de ser alcanzado</translation>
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
      <source>Network node (larger has more EW)</source>
      <translation>Nodo de la red (mayor si tiene más EW)</translation>
    </message>
    <message>
      <source>Disconnector (larger has more EW)</source>
      <translation>Separador (mayor si tiene más EW)</translation>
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
  </context>
</TS>

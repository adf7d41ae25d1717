<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="tr">
  <!-- This file is model-translated, and no native speaker has checked it. -->
  <context>
    <name>ReliableSiting</name>
    <message>
      <source>Ask a study</source>
      <translation>Etüde soru sor</translation>
    </message>
    <message>
      <source>Asks the next question of a study, the file in which another tool saved its roads, people, floods and plan. What you leave empty is as in the study, and with the study alone you get its plan again.</source>
      <translation>Bir etüde, yani başka bir aracın yolları, nüfusu, taşkınları ve planı kaydettiği dosyaya yeni bir soru sorar. Boş bıraktıklarınız etütteki gibi kalır; yalnızca etüdü verirseniz onun planını yeniden alırsınız.</translation>
    </message>
    <message>
      <source>Give a number, a target or a budget to choose the new sites afresh. They come on top of the sites to keep, which may lie anywhere. So the number 0 tells what your own sites achieve.</source>
      <translation>Yeni yerleri baştan seçmek için bir sayı, hedef ya da bütçe verin. Bunlar, herhangi bir konumda olabilen korunacak yerlere eklenir. Dolayısıyla 0 sayısı, kendi yerlerinizin ne sağladığını gösterir.</translation>
    </message>
    <message>
      <source>A budget for road works is spent once the sites are fixed. Given alone, it is for the sites of the saved plan.</source>
      <translation>Yol çalışmaları bütçesi, yerler belirlendikten sonra harcanır. Tek başına verilirse kayıtlı planın yerleri için kullanılır.</translation>
    </message>
    <message>
      <source>The alternatives are the best other places for each new facility, each with what it would lose.</source>
      <translation>Alternatifler, her yeni tesis için en iyi diğer yerlerdir; her biri yol açacağı kayıpla birlikte verilir.</translation>
    </message>
    <message>
      <source>Study</source>
      <translation>Etüt</translation>
    </message>
    <message>
      <source>Sites to keep</source>
      <translation>Korunacak yerler</translation>
    </message>
    <message>
      <source>New sites that the plan must hold.</source>
      <translation>Planda mutlaka bulunması gereken yeni yerler.</translation>
    </message>
    <message>
      <source>Areas to avoid</source>
      <translation>Kaçınılacak bölgeler</translation>
    </message>
    <message>
      <source>No further site goes there.</source>
      <translation>Buralarda başka yer seçilmez.</translation>
    </message>
    <message>
      <source>Longest journey</source>
      <translation>En uzun yolculuk</translation>
    </message>
    <message>
      <source>In the study's unit: minutes or metres.</source>
      <translation>Etüdün biriminde: dakika ya da metre.</translation>
    </message>
    <message>
      <source>For road works that bring the most people within reach of the plan's facilities.</source>
      <translation>En çok kişiyi plandaki tesislerin erişimine alan yol çalışmaları için.</translation>
    </message>
    <message>
      <source>Budget for road works</source>
      <translation>Yol çalışmaları bütçesi</translation>
    </message>
    <message>
      <source>Plan to start from</source>
      <translation>Başlangıç planı</translation>
    </message>
    <message>
      <source>By its name. Left empty, the one that was saved last.</source>
      <translation>Adını yazın. Boş bırakılırsa en son kaydedilen plan.</translation>
    </message>
    <message>
      <source>The least distance of an alternative from its facility, and from the better ones.</source>
      <translation>Bir alternatifin kendi tesisine ve daha iyi alternatiflere en az uzaklığı.</translation>
    </message>
    <message>
      <source>Spacing of alternatives (m)</source>
      <translation>Alternatifler arası uzaklık (m)</translation>
    </message>
    <message>
      <source>Alternative sites</source>
      <translation>Alternatif yerler</translation>
    </message>
    <message>
      <source>Roads to strengthen</source>
      <translation>Güçlendirilecek yollar</translation>
    </message>
    <message>
      <source>Gain of each road alone</source>
      <translation>Her yolun tek başına kazancı</translation>
    </message>
    <message>
      <source>The time ran out before all alternatives were found for these facilities: {facilities}.</source>
      <translation>Şu tesislerin bütün alternatifleri bulunamadan süre doldu: {facilities}.</translation>
    </message>
    <message>
      <source>The study lets roads fail apart from each other. This question is answered for one severity.</source>
      <translation>Etütte yollar birbirinden bağımsız kapanıyor. Bu soru ise tüm yollar için tek şiddetle yanıtlanır.</translation>
    </message>
    <message>
      <source>Plan “{name}” was saved as serving {value}. The study has changed since, so its proof is left out.</source>
      <translation>“{name}” planı kaydedildiğinde karşıladığı talep {value} idi. Etüt o zamandan beri değiştiği için planın kanıtı verilmiyor.</translation>
    </message>
    <message>
      <source>a site lies more than {distance} km from the study's roads. Check the layer's CRS.</source>
      <translation>yerlerden biri etüdün yollarına {distance} km'den daha uzak. Katmanın KRS'sini denetleyin.</translation>
    </message>
    <message>
      <source>capacities do not go with decay, with which the study was made.</source>
      <translation>etüt uzaklıkla azalma kullanılarak hazırlanmış; kapasiteler onunla birlikte kullanılamaz.</translation>
    </message>
    <message>
      <source>with capacities and differing costs, ask for a number of facilities (K).</source>
      <translation>kapasiteler ve farklı maliyetlerle, bir tesis sayısı (K) isteyin.</translation>
    </message>
    <message>
      <source>Capacity</source>
      <translation>Kapasite</translation>
    </message>
    <message>
      <source>the value is empty. Fill it in, or set {parameter} for all empty values.</source>
      <translation>değer boş. Doldurun veya tüm boş değerler için şunu ayarlayın: {parameter}.</translation>
    </message>
    <message>
      <source>Capacity of a facility</source>
      <translation>Bir tesisin kapasitesi</translation>
    </message>
    <message>
      <source>say how many a facility holds, since not every site has a capacity in a field.</source>
      <translation>her yerin bir alanda kapasitesi olmadığından, bir tesisin kaç kişi aldığını belirtin.</translation>
    </message>
    <message>
      <source>The figures count points and not people: each counts 1, however many live there.</source>
      <translation>Rakamlar kişileri değil noktaları sayar: kaç kişi yaşarsa yaşasın her nokta 1 sayılır.</translation>
    </message>
    <message>
      <source>No road fails in this study, so the plan says nothing about a disaster.</source>
      <translation>Bu etütte hiçbir yol kapanmıyor; bu yüzden plan afet hakkında bir şey söylemez.</translation>
    </message>
    <message>
      <source>For {demand}, the data has no road to any facility. If roads are missing, the plan overlooks them.</source>
      <translation>Verilerde hiçbir tesise yolu olmayanlar: {demand}. Yollar eksikse plan onları gözden kaçırır.</translation>
    </message>
    <message>
      <source>The search ended early. A better plan may exist, which serves up to {count} more.</source>
      <translation>Arama erken bitti. En çok {count} fazlasına hizmet veren daha iyi bir plan olabilir.</translation>
    </message>
    <message>
      <source>No flood map reaches these facilities, so nobody knows whether they stay dry: {facilities}.</source>
      <translation>Şu tesisleri hiçbir taşkın haritası kapsamıyor, bu yüzden kuru kalıp kalmayacakları bilinmiyor: {facilities}.</translation>
    </message>
    <message>
      <source>{count} {unit} ({share}) live where no flood map reaches. They and their roads count as dry, and may not be.</source>
      <translation>{count} {unit} ({share}) hiçbir taşkın haritasının kapsamadığı yerlerde bulunuyor. Evleri ve yolları kuru sayılıyor, ama öyle olmayabilir.</translation>
    </message>
    <message>
      <source>These kept sites are flooded or outside the flood maps, so they shelter nobody: {facilities}.</source>
      <translation>Korunan şu yerler su altında ya da taşkın haritalarının dışında kaldığından kimseyi barındırmıyor: {facilities}.</translation>
    </message>
    <message>
      <source>These shelters stay dry, but the flood closes the roads around them, so they need supplies of their own: {facilities}.</source>
      <translation>Şu barınaklar kuru kalıyor, ama taşkın çevrelerindeki yolları kapattığından kendi erzak ve malzemeleri olmalı: {facilities}.</translation>
    </message>
    <message>
      <source>These shelters would each hold over {count} people, which hardly any building can: {facilities}. Ask again with the number that one holds.</source>
      <translation>Şu barınakların her biri {count} kişiden fazlasını barındırırdı; bunu hemen hiçbir bina yapamaz: {facilities}. Birinin aldığı kişi sayısıyla yeniden sorun.</translation>
    </message>
    <message>
      <source>These new facilities are out of use in {flood}: {facilities}.</source>
      <translation>Şu yeni tesisler {flood} sırasında kullanılamaz: {facilities}.</translation>
    </message>
    <message>
      <source>Facility {number} stays dry, but on an island: it serves {average} on average, and {left} in {flood}.</source>
      <translation>{number} tesisi kuru kalıyor, ama bir adada: hizmet verdiği ortalamada {average}, {flood} sırasında ise {left}.</translation>
    </message>
    <message>
      <source>Layer “{layer}”: most of the gain is at {feature}, which alone holds {demand}. If it stands for a whole town, the works lead only to its middle. Give finer demand, such as from a population raster.</source>
      <translation>“{layer}” katmanı: kazancın çoğu tek bir yerde: {feature}. Yalnızca buradaki talep: {demand}. Bu bütün bir kenti temsil ediyorsa çalışmalar yalnızca kentin ortasına ulaşır. Nüfus rasterı gibi daha ayrıntılı bir talep verin.</translation>
    </message>
    <message>
      <source>The best plan without a radius keeps all its demand within this one, so it is the best here too.</source>
      <translation>Yarıçapsız en iyi planın bütün talebi bu yarıçapın içinde kalıyor; dolayısıyla burada da en iyisidir.</translation>
    </message>
    <message>
      <source>Which roads to strengthen</source>
      <translation>Hangi yollar güçlendirilmeli</translation>
    </message>
    <message>
      <source>How the facilities fare</source>
      <translation>Tesislerin durumu</translation>
    </message>
    <message>
      <source>Where the shelters should go</source>
      <translation>Barınaklar nereye kurulmalı</translation>
    </message>
    <message>
      <source>Where the facilities should go</source>
      <translation>Tesisler nereye kurulmalı</translation>
    </message>
    <message>
      <source>Memory ended the search. A higher “Memory limit” (MEMORY_LIMIT) may give a tighter bound.</source>
      <translation>Arama bellek yüzünden durdu. Daha yüksek bir “Bellek sınırı” (MEMORY_LIMIT) daha sıkı bir sınır verebilir.</translation>
    </message>
    <message>
      <source>This scipy is older than 1.9 and cannot search further, so the plan is the greedy one.</source>
      <translation>Bu scipy 1.9'dan eski ve aramayı sürdüremiyor; bu yüzden plan açgözlü yöntemin planıdır.</translation>
    </message>
    <message>
      <source>With so many sites, the bound rests on survival rounded up. Fewer candidates give a tighter one.</source>
      <translation>Bu kadar çok yer varken sınır, yukarı yuvarlanmış olasılıklara dayanır. Daha az aday daha sıkı bir sınır verir.</translation>
    </message>
    <message>
      <source>The time limit ended the search. A longer one may find a better plan or a tighter bound.</source>
      <translation>Süre sınırı aramayı sonlandırdı. Daha uzun bir süre daha iyi bir plan veya daha sıkı bir sınır bulabilir.</translation>
    </message>
    <message>
      <source>budget {budget}</source>
      <translation>bütçe {budget}</translation>
    </message>
    <message>
      <source>cost {cost}</source>
      <translation>maliyet {cost}</translation>
    </message>
    <message>
      <source>The plan costs {cost} of a budget of {budget}.</source>
      <translation>Planın maliyeti {cost}, bütçe {budget}.</translation>
    </message>
    <message>
      <source>any further site would not repay its cost.</source>
      <translation>başka bir yer maliyetini karşılamazdı.</translation>
    </message>
    <message>
      <source>any further site would add nothing.</source>
      <translation>başka bir yer hiçbir şey eklemezdi.</translation>
    </message>
    <message>
      <source>This figure is exact under the model.</source>
      <translation>Bu değer model altında kesindir.</translation>
    </message>
    <message>
      <source>This is an estimate from {samples} samples, with a standard error of {error}.</source>
      <translation>Bu, {samples} örneklemden elde edilen bir tahmindir; standart hata {error}.</translation>
    </message>
    <message>
      <source>No plan can serve more than {bound}: the proven gap is {gap}.</source>
      <translation>Hiçbir plan {bound} değerinden fazlasını karşılayamaz: kanıtlanmış fark {gap}.</translation>
    </message>
    <message>
      <source>No plan can serve more than {bound} on average: the proven gap is {gap}.</source>
      <translation>Hiçbir plan ortalamada {bound} değerinden fazlasını karşılayamaz: kanıtlanmış fark {gap}.</translation>
    </message>
    <message>
      <source>No plan can cost less than {bound}: the proven gap is {gap}.</source>
      <translation>Hiçbir planın maliyeti {bound} değerinden az olamaz: kanıtlanmış fark {gap}.</translation>
    </message>
    <message>
      <source>This plan is proven optimal (gap 0 %): no other choice of sites does better.</source>
      <translation>Bu planın en iyi olduğu kanıtlandı (fark %0): başka hiçbir yer seçimi daha iyi değildir.</translation>
    </message>
    <message>
      <source>That holds among the plans that have the kept sites and stay out of the avoided areas.</source>
      <translation>Bu, korunan yerleri içeren ve kaçınılan bölgelerin dışında kalan planlar arasında geçerlidir.</translation>
    </message>
    <message>
      <source>Only {opened} of the {k} facilities were opened: {reason}</source>
      <translation>{k} tesisten yalnızca {opened} tanesi açıldı: {reason}</translation>
    </message>
    <message>
      <source>No new facility was opened: {reason}</source>
      <translation>Yeni tesis açılmadı: {reason}</translation>
    </message>
    <message>
      <source>The total cost is {total}: {opening} for opening, and {penalty} as the penalty for unserved demand.</source>
      <translation>Toplam maliyet {total}: açılış için {opening}, karşılanamayan talebin cezası olarak {penalty}.</translation>
    </message>
    <message>
      <source>The target of {target} is met without a new facility.</source>
      <translation>{target} hedefi yeni tesis olmadan karşılanıyor.</translation>
    </message>
    <message>
      <source>The target of {target} is met at a cost of {cost}.</source>
      <translation>{target} hedefi {cost} maliyetle karşılanıyor.</translation>
    </message>
    <message>
      <source>The target of {target} is met, and it is proven that fewer new facilities cannot meet it.</source>
      <translation>{target} hedefi karşılanıyor; daha az yeni tesisle karşılanamayacağı kanıtlandı.</translation>
    </message>
    <message>
      <source>The target of {target} is met. It is proven to need at least {count} new facilities.</source>
      <translation>{target} hedefi karşılanıyor. En az {count} yeni tesis gerektiği kanıtlandı.</translation>
    </message>
    <message>
      <source>This plan is proven optimal (gap 0 %): no other choice of roads does better.</source>
      <translation>Bu planın en iyi olduğu kanıtlandı (fark %0): başka hiçbir yol seçimi daha iyi değildir.</translation>
    </message>
    <message>
      <source>So no works gain more than {bound}: on the gain, the gap is {gap}.</source>
      <translation>Yani hiçbir çalışma {bound} değerinden fazlasını kazandıramaz: kazanç üzerinden fark {gap}.</translation>
    </message>
    <message>
      <source>That holds among the works that have the kept roads and none that is vetoed.</source>
      <translation>Bu, korunan yolları içeren ve veto edilen hiçbir yolu içermeyen çalışmalar arasında geçerlidir.</translation>
    </message>
    <message>
      <source>The works can be expected to gain {gain}, and cost {cost} of a budget of {budget}.</source>
      <translation>Çalışmaların beklenen kazancı {gain}; maliyeti {cost}, bütçe ise {budget}.</translation>
    </message>
    <message>
      <source>Spent down the ranking of single roads, the same budget would gain {gain}.</source>
      <translation>Aynı bütçe tek tek yolların sıralamasına göre harcansaydı kazanç {gain} olurdu.</translation>
    </message>
    <message>
      <source>With capacities or decay, road works are chosen by whom they bring within reach, and then valued.</source>
      <translation>Kapasite veya azalma varken yol çalışmaları, erişim içine aldıkları kişilere göre seçilir ve sonra değerlendirilir.</translation>
    </message>
    <message>
      <source>these roads are both kept and vetoed: {roads}.</source>
      <translation>şu yollar hem planda tutulmuş hem de veto edilmiş: {roads}.</translation>
    </message>
    <message>
      <source>these roads are kept, but have no cost: {roads}.</source>
      <translation>şu yollar planda tutulmuş, ama maliyetleri verilmemiş: {roads}.</translation>
    </message>
    <message>
      <source>the kept road works cost {cost}, which is more than {budget}. Raise the budget, or keep fewer.</source>
      <translation>planda tutulan yol çalışmalarının maliyeti {cost}, bütçe ise yalnızca {budget}. Bütçeyi artırın ya da daha azını tutun.</translation>
    </message>
    <message>
      <source>Opening cost</source>
      <translation>Açılış maliyeti</translation>
    </message>
    <message>
      <source>the value is empty. Fill it in, or leave the site out.</source>
      <translation>değer boş. Doldurun ya da bu yeri çıkarın.</translation>
    </message>
    <message>
      <source>{target} is out of reach. With every candidate open, the most is {share}, an expected {demand} out of {total}. Ask for less, or give more candidates or a larger radius.</source>
      <translation>{target} hedefine ulaşılamaz. Bütün adaylar açıkken en çok {share} olur; beklenen {demand}, toplam {total}. Daha azını isteyin ya da daha çok aday veya daha büyük bir yarıçap verin.</translation>
    </message>
    <message>
      <source>In {flood}, {demand} live in the water. No service reaches them there: shelters are the plan for them.</source>
      <translation>Evi {flood} sırasında su altında kalanlar: {demand}. Onlara orada hiçbir hizmet ulaşmaz; onlar için çözüm barınaklardır.</translation>
    </message>
    <message>
      <source>Averaged over the worst flood that {years} years may bring, and the chance that none comes, {value} are served.</source>
      <translation>{years} yılda gelebilecek en kötü taşkın ve hiç taşkın olmama olasılığı üzerinden ortalama alındığında hizmet alanlar: {value}.</translation>
    </message>
    <message>
      <source>Today, with the existing facilities alone, it is {ordinary} and {value}.</source>
      <translation>Bugün, yalnızca mevcut tesislerle bu sayılar {ordinary} ve {value}.</translation>
    </message>
    <message>
      <source>With {facilities}, {demand} can be served {within} on an ordinary day, and {value} in {flood}.</source>
      <translation>{facilities} ile {within} hizmet alabilenler: olağan bir günde {demand}, {flood} sırasında {value}.</translation>
    </message>
    <message>
      <source>With {facilities}, {demand} can be served {within} on an ordinary day, and an expected {count} out of {total} ({share}) in {disaster}.</source>
      <translation>{facilities} ile olağan bir günde {within} hizmet alabilenler: {demand}; {disaster} sırasında beklenen sayı ise {total} içinden {count} ({share}).</translation>
    </message>
    <message>
      <source>With {facilities}, {demand} can be served {within} on an ordinary day.</source>
      <translation>{facilities} ile olağan bir günde {within} hizmet alabilenler: {demand}.</translation>
    </message>
    <message>
      <source>Today, with the existing facilities alone, it is {ordinary}.</source>
      <translation>Bugün, yalnızca mevcut tesislerle bu sayı {ordinary}.</translation>
    </message>
    <message>
      <source>In {flood}, {total} must leave home. With {facilities}, {value} find a shelter {within}, if they leave as the water comes.</source>
      <translation>Evinden {flood} sırasında ayrılması gerekenler: {total}. Su gelirken yola çıkarlarsa {facilities} ile {within} barınak bulanlar: {value}.</translation>
    </message>
    <message>
      <source>In {flood}, {total} must leave home. With {facilities}, {value} find a shelter {within}, if they leave on a warning.</source>
      <translation>Evinden {flood} sırasında ayrılması gerekenler: {total}. Uyarı üzerine yola çıkarlarsa {facilities} ile {within} barınak bulanlar: {value}.</translation>
    </message>
    <message>
      <source>{count} {unit}</source>
      <translation>{count} {unit}</translation>
    </message>
    <message>
      <source>a demand of {count}</source>
      <translation>{count} talep</translation>
    </message>
    <message>
      <source>No road works within the budget were found to help.</source>
      <translation>Bütçe içinde işe yarayan bir yol çalışması bulunamadı.</translation>
    </message>
    <message>
      <source>That is with {metres} m of road strengthened, against {before} without the works.</source>
      <translation>Bu, {metres} m yol güçlendirildiğindedir; çalışmalar olmadan {before}.</translation>
    </message>
    <message>
      <source>Trapped, since their way out closes before their homes flood: {demand}.</source>
      <translation>Çıkış yolu evini su basmadan önce kapandığı için mahsur kalanlar: {demand}.</translation>
    </message>
    <message>
      <source>In reach of a shelter that is full: {demand}.</source>
      <translation>Erişebildiği barınak dolu olanlar: {demand}.</translation>
    </message>
    <message>
      <source>No road works within the budget were found to help: in {disaster}, {after} can be served {within}.</source>
      <translation>Bütçe içinde işe yarayan bir yol çalışması bulunamadı; {disaster} sırasında {within} hizmet alabilenler: {after}.</translation>
    </message>
    <message>
      <source>With {metres} m of road strengthened, {gain} more can be served {within} on average, but no more in {disaster}, where it stays at {after}.</source>
      <translation>{metres} m yol güçlendirilirse {within} hizmet alabilenler ortalamada {gain} artar; ama {disaster} sırasında değişmez: {after}.</translation>
    </message>
    <message>
      <source>With {metres} m of road strengthened, {after} can expect to be served {within} in {disaster}, against {before} without the works.</source>
      <translation>{metres} m yol güçlendirilince {disaster} sırasında {within} hizmet alması beklenenler: {after}; çalışmalar olmadan {before}.</translation>
    </message>
    <message>
      <source>With {metres} m of road strengthened, {after} can be served {within} in {disaster}, against {before} without the works.</source>
      <translation>{metres} m yol güçlendirilince {disaster} sırasında {within} hizmet alabilenler: {after}; çalışmalar olmadan {before}.</translation>
    </message>
    <message>
      <source>On an ordinary day it is {ordinary}.</source>
      <translation>Olağan bir günde bu sayı {ordinary}.</translation>
    </message>
    <message>
      <source>Project 1 gives the most for its cost: its {metres} m gain {gain} of the {total} that the works add on average.</source>
      <translation>Maliyetine göre en çok kazandıran 1 numaralı projedir: çalışmaların ortalamada eklediği {total} içinde, {metres} m'lik bu projenin payı {gain}.</translation>
    </message>
    <message>
      <source>Project 1 gives the most for its cost: its {metres} m gain {gain} of the {total} that the works add.</source>
      <translation>Maliyetine göre en çok kazandıran 1 numaralı projedir: çalışmaların eklediği {total} içinde, {metres} m'lik bu projenin payı {gain}.</translation>
    </message>
    <message>
      <source>The shelters need {area} m² in all, at {each} m² a person. The largest needs room for {count}, or {own} m².</source>
      <translation>Barınaklar için, kişi başına {each} m² hesabıyla toplam {area} m² gerekir. En büyüğünde {count} kişilik yer, yani {own} m² olmalıdır.</translation>
    </message>
    <message>
      <source>Counted fully, {demand} can be expected within the radius.</source>
      <translation>Herkes tam sayıldığında, yarıçap içinde beklenen: {demand}.</translation>
    </message>
    <message>
      <source>In disaster “{field}” (weight {weight}), the expected demand reached is {demand}.</source>
      <translation>“{field}” afetinde (ağırlık {weight}) ulaşılan beklenen talep: {demand}.</translation>
    </message>
    <message>
      <source>{count} too far away</source>
      <translation>{count} çok uzakta</translation>
    </message>
    <message>
      <source>{count} in the water</source>
      <translation>{count} su altındaki evlerde</translation>
    </message>
    <message>
      <source>{count} trapped</source>
      <translation>{count} mahsur</translation>
    </message>
    <message>
      <source>{count} cut off by the disaster</source>
      <translation>{count} afet yüzünden kopmuş</translation>
    </message>
    <message>
      <source>{count} without a road to any facility</source>
      <translation>{count} hiçbir tesise yolu yok</translation>
    </message>
    <message>
      <source>Never reached: {demand}, with {reasons}.</source>
      <translation>Hiç ulaşılamayan: {demand}; {reasons}.</translation>
    </message>
    <message>
      <source>The worst-served area is {area}, with {share}.</source>
      <translation>En az hizmet alan bölge {area}: {share}.</translation>
    </message>
    <message>
      <source>Build component tree</source>
      <translation>Bileşen ağacı oluştur</translation>
    </message>
    <message>
      <source>Shows how the network falls apart as a disaster gets worse, and which roads cut off the most demand.</source>
      <translation>Afet ağırlaştıkça ağın nasıl parçalandığını ve en çok talebi hangi yolların kopardığını gösterir.</translation>
    </message>
    <message>
      <source>A disconnector is a link whose failure splits a part of the network in two. The tree has these as inner nodes and the network's nodes as leaves. W is the demand below a node, P the chance that exactly this demand forms one connected part, and EW their product, which sums to the total demand.</source>
      <translation>Ayırıcı, kapandığında ağın bir parçasını ikiye bölen bağlantıdır. Ağacın iç düğümleri ayırıcılar, yaprakları ise ağın düğümleridir. W bir düğümün altındaki talep, P tam olarak bu talebin tek bir bağlı parça oluşturma olasılığı, EW ise bunların çarpımıdır; EW toplamı toplam talebi verir.</translation>
    </message>
    <message>
      <source>Component tree</source>
      <translation>Bileşen ağacı</translation>
    </message>
    <message>
      <source>Disconnectors</source>
      <translation>Ayırıcılar</translation>
    </message>
    <message>
      <source>Tree as GraphML</source>
      <translation>GraphML olarak ağaç</translation>
    </message>
    <message>
      <source>Disconnectors: {count}. Components before any disaster: {components}. Total demand: {total}.</source>
      <translation>Ayırıcılar: {count}. Afetten önceki bileşenler: {components}. Toplam talep: {total}.</translation>
    </message>
    <message>
      <source>No road that can fail separates demand from other demand.</source>
      <translation>Kapanabilecek hiçbir yol, talebi başka bir talepten ayırmıyor.</translation>
    </message>
    <message>
      <source>The largest split cuts off {demand}, when {road} fails. Its chance of standing is {chance}.</source>
      <translation>En büyük bölünmede {road} kapanır ve {demand} kopar. Yolun açık kalma olasılığı: {chance}.</translation>
    </message>
    <message>
      <source>Check network</source>
      <translation>Ağı denetle</translation>
    </message>
    <message>
      <source>Shows how the other tools will join your roads, and where they probably ought to join and do not.</source>
      <translation>Diğer araçların yollarınızı nasıl birleştireceğini ve muhtemelen birleşmesi gerektiği hâlde birleşmeyen yerleri gösterir.</translation>
    </message>
    <message>
      <source>Links are numbered by component, from 1 for the longest. Nothing can travel between components.</source>
      <translation>Bağlantılar bileşene göre, en uzunu 1 olacak şekilde numaralanır. Bileşenler arasında yolculuk yapılamaz.</translation>
    </message>
    <message>
      <source>A near miss is a dead end close to another road: mend the layer, or raise the joining tolerance above its distance. A crossing without a junction is right for a bridge or a tunnel; if the layer has none, join lines wherever they cross.</source>
      <translation>Kaçan birleşme, başka bir yola yakın duran bir çıkmaz uçtur: katmanı düzeltin veya birleştirme toleransını bu mesafenin üstüne çıkarın. Kavşaksız kesişme köprü ve tünellerde doğrudur; katmanda bunlar yoksa çizgileri kesiştikleri her yerde birleştirin.</translation>
    </message>
    <message>
      <source>Report dead ends this near another road (m)</source>
      <translation>Başka bir yola bu kadar yakın çıkmaz uçları bildir (m)</translation>
    </message>
    <message>
      <source>Network components</source>
      <translation>Ağ bileşenleri</translation>
    </message>
    <message>
      <source>Network problems</source>
      <translation>Ağ sorunları</translation>
    </message>
    <message>
      <source>Components: {count}, of which the largest has {share} of the length. Near misses: {misses}. Crossings without a junction: {crossings}.</source>
      <translation>Bileşenler: {count}; en büyüğünün uzunluktaki payı: {share}. Kaçan birleşmeler: {misses}. Kavşaksız kesişmeler: {crossings}.</translation>
    </message>
    <message>
      <source>Demand from a population raster</source>
      <translation>Nüfus rasterinden talep</translation>
    </message>
    <message>
      <source>Turns a raster of people per cell, such as WorldPop's or GHS-POP, into demand points, and keeps its total.</source>
      <translation>WorldPop ya da GHS-POP gibi hücre başına kişi veren bir rasteri talep noktalarına çevirir ve toplamını korur.</translation>
    </message>
    <message>
      <source>With a cell size, neighbouring cells are merged into blocks, each a point at its centre of population. Fewer points solve faster. A tenth of the radius is fine enough for most plans.</source>
      <translation>Hücre boyutu verilirse komşu hücreler bloklarda birleşir; her blok, nüfus merkezinde bir nokta olur. Az nokta daha hızlı çözülür. Çoğu plan için yarıçapın onda biri yeterlidir.</translation>
    </message>
    <message>
      <source>With an area, a cell counts if its centre is inside. A ZIP of tiles is read as one raster.</source>
      <translation>Alan verilirse merkezi içeride kalan hücreler sayılır. Paftalardan oluşan bir ZIP tek bir raster olarak okunur.</translation>
    </message>
    <message>
      <source>Population raster</source>
      <translation>Nüfus rasteri</translation>
    </message>
    <message>
      <source>Area</source>
      <translation>Alan</translation>
    </message>
    <message>
      <source>Without it, the whole raster counts.</source>
      <translation>Verilmezse rasterin tamamı sayılır.</translation>
    </message>
    <message>
      <source>Cell size (m)</source>
      <translation>Hücre boyutu (m)</translation>
    </message>
    <message>
      <source>If it is not set, each cell is a point.</source>
      <translation>Verilmezse her hücre bir noktadır.</translation>
    </message>
    <message>
      <source>Demand</source>
      <translation>Talep</translation>
    </message>
    <message>
      <source>Evaluate facilities</source>
      <translation>Tesisleri değerlendir</translation>
    </message>
    <message>
      <source>Tells how much demand given facilities can still reach after a disaster, and who is at risk.</source>
      <translation>Verilen tesislerin afetten sonra ne kadar talebe ulaşabildiğini ve kimlerin risk altında olduğunu gösterir.</translation>
    </message>
    <message>
      <source>To test a plan against looser assumptions, give each group of roads (a district, say) or each feature a severity of its own. These results are sampled and come with a standard error. All pieces of one feature always fail together.</source>
      <translation>Bir planı daha gevşek varsayımlarla sınamak için her yol grubuna (örneğin bir ilçeye) veya her objeye ayrı bir şiddet verin. Bu sonuçlar örneklemeyle bulunur ve standart hatayla birlikte verilir. Bir objenin tüm parçaları her zaman birlikte kapanır.</translation>
    </message>
    <message>
      <source>How roads fail</source>
      <translation>Yolların kapanma biçimi</translation>
    </message>
    <message>
      <source>One severity for all roads (exact)</source>
      <translation>Tüm yollar için tek şiddet (kesin)</translation>
    </message>
    <message>
      <source>One severity for each group (sampled)</source>
      <translation>Her grup için bir şiddet (örnekleme)</translation>
    </message>
    <message>
      <source>Every feature on its own (sampled)</source>
      <translation>Her obje ayrı ayrı (örnekleme)</translation>
    </message>
    <message>
      <source>Group field</source>
      <translation>Grup alanı</translation>
    </message>
    <message>
      <source>Roads with the same value share a severity.</source>
      <translation>Değeri aynı olan yollar aynı şiddeti paylaşır.</translation>
    </message>
    <message>
      <source>Number of samples</source>
      <translation>Örneklem sayısı</translation>
    </message>
    <message>
      <source>Random seed</source>
      <translation>Rastgele sayı tohumu</translation>
    </message>
    <message>
      <source>The same seed gives the same result.</source>
      <translation>Aynı tohum aynı sonucu verir.</translation>
    </message>
    <message>
      <source>“{value}” is not a number. Write digits only, with a point for decimals and no unit.</source>
      <translation>“{value}” bir sayı değil. Yalnızca rakam yazın; ondalık için nokta kullanın, birim eklemeyin.</translation>
    </message>
    <message>
      <source>{value} is outside its range.</source>
      <translation>{value} izin verilen aralığın dışında.</translation>
    </message>
    <message>
      <source>this must be above zero.</source>
      <translation>sıfırdan büyük olmalıdır.</translation>
    </message>
    <message>
      <source>“{value}” is not one of its choices. Give the number of one: {choices}.</source>
      <translation>“{value}” seçeneklerden biri değil. Birinin numarasını verin: {choices}.</translation>
    </message>
    <message>
      <source>“{value}” is neither true nor false.</source>
      <translation>“{value}” ne true ne de false.</translation>
    </message>
    <message>
      <source>this is needed here, but is not set.</source>
      <translation>burada gerekli, ancak ayarlanmamış.</translation>
    </message>
    <message>
      <source>Of raster “{layer}”, only band {band} is read, and not these: {others}.</source>
      <translation>“{layer}” rasterinin yalnızca {band} numaralı bandı okunuyor; şunlar okunmuyor: {others}.</translation>
    </message>
    <message>
      <source>If they belong together, add them up with the raster calculator first.</source>
      <translation>Birlikte sayılmaları gerekiyorsa önce raster hesaplayıcıyla toplayın.</translation>
    </message>
    <message>
      <source>{parameter}: {value} is taken as {whole}.</source>
      <translation>{parameter}: {value}, {whole} olarak alındı.</translation>
    </message>
    <message>
      <source>Band</source>
      <translation>Bant</translation>
    </message>
    <message>
      <source>Expected demand served</source>
      <translation>Karşılanan beklenen talep</translation>
    </message>
    <message>
      <source>Total demand</source>
      <translation>Toplam talep</translation>
    </message>
    <message>
      <source>Expected demand served by the existing facilities alone</source>
      <translation>Yalnızca mevcut tesislerin karşıladığı beklenen talep</translation>
    </message>
    <message>
      <source>Demand served while all roads stand</source>
      <translation>Bütün yollar açıkken karşılanan talep</translation>
    </message>
    <message>
      <source>Demand whose homes the named flood reaches</source>
      <translation>Seçilen taşkında evini su basan talep</translation>
    </message>
    <message>
      <source>Demand served in the named flood</source>
      <translation>Seçilen taşkında karşılanan talep</translation>
    </message>
    <message>
      <source>Proven upper bound</source>
      <translation>Kanıtlanmış üst sınır</translation>
    </message>
    <message>
      <source>Proven lower bound on the cost</source>
      <translation>Maliyetin kanıtlanmış alt sınırı</translation>
    </message>
    <message>
      <source>Total cost</source>
      <translation>Toplam maliyet</translation>
    </message>
    <message>
      <source>Proven optimal</source>
      <translation>En iyi olduğu kanıtlandı</translation>
    </message>
    <message>
      <source>Number of new facilities</source>
      <translation>Yeni tesis sayısı</translation>
    </message>
    <message>
      <source>Number of components</source>
      <translation>Bileşen sayısı</translation>
    </message>
    <message>
      <source>Number of problems</source>
      <translation>Sorun sayısı</translation>
    </message>
    <message>
      <source>Standard error</source>
      <translation>Standart hata</translation>
    </message>
    <message>
      <source>Expected demand in each disaster, separated by commas</source>
      <translation>Her afetteki beklenen talep, virgülle ayrılmış</translation>
    </message>
    <message>
      <source>Roads, or the points or polygons of sites.</source>
      <translation>Yollar ya da yerlerin noktaları veya çokgenleri.</translation>
    </message>
    <message>
      <source>Roads or sites</source>
      <translation>Yollar ya da yerler</translation>
    </message>
    <message>
      <source>Water depth. Maps may share a return period, as tiles do, and the deepest then counts.</source>
      <translation>Su derinliği. Paftalarda olduğu gibi birkaç haritanın tekerrür süresi aynı olabilir; o zaman en büyük derinlik geçerlidir.</translation>
    </message>
    <message>
      <source>Flood maps</source>
      <translation>Taşkın haritaları</translation>
    </message>
    <message>
      <source>Return periods (years)</source>
      <translation>Tekerrür süreleri (yıl)</translation>
    </message>
    <message>
      <source>Separated by commas, in the order of the maps or of one map's bands. Left empty, they are read from names such as rp100.</source>
      <translation>Haritaların ya da tek bir haritanın bantlarının sırasıyla, virgülle ayrılmış. Boş bırakılırsa rp100 gibi adlardan okunur.</translation>
    </message>
    <message>
      <source>Depth that closes a road (m)</source>
      <translation>Yolu kapatan derinlik (m)</translation>
    </message>
    <message>
      <source>Planning horizon (years)</source>
      <translation>Planlama ufku (yıl)</translation>
    </message>
    <message>
      <source>The plan is judged by the worst flood of so many years.</source>
      <translation>Plan, bu kadar yılın en kötü taşkınına göre değerlendirilir.</translation>
    </message>
    <message>
      <source>Polygons, beside or instead of the maps. Inside is deep water.</source>
      <translation>Haritalara ek olarak ya da onların yerine çokgenler. İçleri derin su sayılır.</translation>
    </message>
    <message>
      <source>Flood outlines</source>
      <translation>Taşkın sınırları</translation>
    </message>
    <message>
      <source>Return period field of the outlines</source>
      <translation>Taşkın sınırlarının tekerrür süresi alanı</translation>
    </message>
    <message>
      <source>In years, and empty for land that never floods. Without it, the period is read from the layer's name.</source>
      <translation>Yıl olarak; hiç su basmayan arazi için boş. Verilmezse süre katmanın adından okunur.</translation>
    </message>
    <message>
      <source>Exempt features</source>
      <translation>Muaf objeler</translation>
    </message>
    <message>
      <source>Features for which this expression is true always survive, such as bridges above a flood.</source>
      <translation>Bu ifadenin doğru olduğu objeler, örneğin selin üstünde kalan köprüler, her zaman açık kalır.</translation>
    </message>
    <message>
      <source>Cut roads where their survival changes</source>
      <translation>Yolları açık kalma olasılığının değiştiği yerden kes</translation>
    </message>
    <message>
      <source>Otherwise one wet cell closes a whole feature, however long it is.</source>
      <translation>Aksi halde tek bir ıslak hücre, ne kadar uzun olursa olsun bütün nesneyi kapatır.</translation>
    </message>
    <message>
      <source>Multiply the hazard's values by</source>
      <translation>Tehlike değerlerini şununla çarp</translation>
    </message>
    <message>
      <source>Such as 0.01 for centimetres. If it is not set, a unit that the raster declares is converted.</source>
      <translation>Örneğin santimetre için 0.01. Verilmezse rasterin bildirdiği birim dönüştürülür.</translation>
    </message>
    <message>
      <source>Such as -9999, where the file does not declare it as no-data.</source>
      <translation>Örneğin -9999; dosya bunu “veri yok” değeri olarak bildirmiyorsa.</translation>
    </message>
    <message>
      <source>Cell value that means dry</source>
      <translation>Kuru anlamına gelen hücre değeri</translation>
    </message>
    <message>
      <source>Such as Fathom's -32767. It is deep in every flood.</source>
      <translation>Örneğin Fathom'daki -32767. Her taşkında derin su sayılır.</translation>
    </message>
    <message>
      <source>Cell value that means permanent water</source>
      <translation>Kalıcı su anlamına gelen hücre değeri</translation>
    </message>
    <message>
      <source>The raster holds people per km²</source>
      <translation>Raster km² başına kişi içeriyor</translation>
    </message>
    <message>
      <source>Otherwise it holds people per cell.</source>
      <translation>Aksi hâlde hücre başına kişi içerir.</translation>
    </message>
    <message>
      <source>This needs the Python package “{name}”, which your QGIS lacks.</source>
      <translation>Bunun için QGIS'inizde bulunmayan “{name}” Python paketi gerekir.</translation>
    </message>
    <message>
      <source>This needs the Python package “{name}”, which your QGIS has but cannot load ({reason}).</source>
      <translation>Bunun için QGIS'inizde bulunan ama yüklenemeyen “{name}” Python paketi gerekir ({reason}).</translation>
    </message>
    <message>
      <source>Then restart QGIS.</source>
      <translation>Ardından QGIS'i yeniden başlatın.</translation>
    </message>
    <message>
      <source>Some QGIS packages for macOS came without a working {name}. Install the newest release of QGIS, or QGIS with {name} from conda-forge or MacPorts.</source>
      <translation>macOS için bazı QGIS paketleri çalışan bir {name} olmadan yayımlandı. QGIS'in en yeni sürümünü ya da conda-forge veya MacPorts'tan {name} ile birlikte QGIS'i kurun.</translation>
    </message>
    <message>
      <source>Install or reinstall python3-{name} in the OSGeo4W setup.</source>
      <translation>OSGeo4W kurulumunda python3-{name} paketini kurun ya da yeniden kurun.</translation>
    </message>
    <message>
      <source>Install or reinstall python3-{name}. For Flatpak, run: flatpak run --command=pip3 org.qgis.qgis install --user {name}.</source>
      <translation>python3-{name} paketini kurun ya da yeniden kurun. Flatpak için şunu çalıştırın: flatpak run --command=pip3 org.qgis.qgis install --user {name}.</translation>
    </message>
    <message>
      <source>Roads</source>
      <translation>Yollar</translation>
    </message>
    <message>
      <source>Joining tolerance (m)</source>
      <translation>Birleştirme toleransı (m)</translation>
    </message>
    <message>
      <source>Lines join where they share a vertex within this distance, and a dead end this near a line joins it.</source>
      <translation>Çizgiler bu mesafe içinde ortak bir köşeleri olan yerde birleşir; bir çizgiye bu kadar yakın çıkmaz uç da o çizgiye bağlanır.</translation>
    </message>
    <message>
      <source>Join lines wherever they cross</source>
      <translation>Çizgileri kesiştikleri her yerde birleştir</translation>
    </message>
    <message>
      <source>Otherwise lines that cross without a shared vertex are an overpass.</source>
      <translation>Aksi hâlde ortak köşesi olmadan kesişen çizgiler üst geçit sayılır.</translation>
    </message>
    <message>
      <source>Decimal mark in text fields</source>
      <translation>Metin alanlarında ondalık ayırıcı</translation>
    </message>
    <message>
      <source>Tell from the values</source>
      <translation>Değerlerden anla</translation>
    </message>
    <message>
      <source>Point (1,200.5)</source>
      <translation>Nokta (1,200.5)</translation>
    </message>
    <message>
      <source>Comma (1.200,5)</source>
      <translation>Virgül (1.200,5)</translation>
    </message>
    <message>
      <source>Needed only where numbers are stored as text and could be read both ways.</source>
      <translation>Yalnızca sayılar metin olarak saklanıyor ve iki türlü okunabiliyorsa gerekir.</translation>
    </message>
    <message>
      <source>Probability field</source>
      <translation>Olasılık alanı</translation>
    </message>
    <message>
      <source>Each road's chance of staying open, or of failing, as the hazard tools give it. Without it, all stand.</source>
      <translation>Tehlike araçlarının verdiği gibi, her yolun açık kalma ya da kapanma olasılığı. Verilmezse hepsi açık kalır.</translation>
    </message>
    <message>
      <source>The field holds</source>
      <translation>Alanın içeriği</translation>
    </message>
    <message>
      <source>Survival, 0 to 1</source>
      <translation>Açık kalma, 0 ile 1 arası</translation>
    </message>
    <message>
      <source>Failure, 0 to 1</source>
      <translation>Kapanma, 0 ile 1 arası</translation>
    </message>
    <message>
      <source>Survival in %</source>
      <translation>Yüzde olarak açık kalma</translation>
    </message>
    <message>
      <source>Failure in %</source>
      <translation>Yüzde olarak kapanma</translation>
    </message>
    <message>
      <source>Survival where the field is empty</source>
      <translation>Alan boşsa açık kalma olasılığı</translation>
    </message>
    <message>
      <source>From 0 to 1. If it is not set, an empty value is an error.</source>
      <translation>0 ile 1 arası. Ayarlanmazsa boş değer hata sayılır.</translation>
    </message>
    <message>
      <source>The people or places to reach.</source>
      <translation>Ulaşılacak kişiler veya yerler.</translation>
    </message>
    <message>
      <source>Demand field</source>
      <translation>Talep alanı</translation>
    </message>
    <message>
      <source>Without it, each feature counts 1.</source>
      <translation>Verilmezse her obje 1 sayılır.</translation>
    </message>
    <message>
      <source>Survival field of the demand</source>
      <translation>Talebin açık kalma olasılığı alanı</translation>
    </message>
    <message>
      <source>The chance, from 0 to 1, that the way from there to the road stands. Empty is 1.</source>
      <translation>Oradan yola kadar olan kesimin açık kalma olasılığı, 0 ile 1 arasında. Boş değer 1 sayılır.</translation>
    </message>
    <message>
      <source>Put demand and sites on</source>
      <translation>Talebin ve yerlerin bağlanacağı konum</translation>
    </message>
    <message>
      <source>The nearest point of the nearest road</source>
      <translation>En yakın yolun en yakın noktası</translation>
    </message>
    <message>
      <source>The nearest junction or line end</source>
      <translation>En yakın kavşak veya çizgi ucu</translation>
    </message>
    <message>
      <source>Field of roads without stopping</source>
      <translation>Durulamayan yollar alanı</translation>
    </message>
    <message>
      <source>Roads with a true or non-zero value, such as motorways and bridges, are travelled but take no point.</source>
      <translation>Otoyol ve köprü gibi değeri doğru ya da sıfırdan farklı olan yollardan geçilir, ama üzerlerine nokta konmaz.</translation>
    </message>
    <message>
      <source>Ignore loose pieces of road shorter than (m)</source>
      <translation>Şundan kısa kopuk yol parçalarını yok say (m)</translation>
    </message>
    <message>
      <source>No point is put on a component shorter than this, unless all are.</source>
      <translation>Hepsi öyle olmadıkça bundan kısa bir bileşene nokta konmaz.</translation>
    </message>
    <message>
      <source>Greatest distance to the roads</source>
      <translation>Yollara en büyük uzaklık</translation>
    </message>
    <message>
      <source>In metres. Demand that is farther away stays uncovered, and sites that far are left out.</source>
      <translation>Metre cinsinden. Daha uzaktaki talep kapsanmaz, bu kadar uzak yerler dışarıda bırakılır.</translation>
    </message>
    <message>
      <source>At most this many. Sites that add nothing are not opened.</source>
      <translation>En çok bu kadar. Katkısı olmayan yerler açılmaz.</translation>
    </message>
    <message>
      <source>Target (% of the demand)</source>
      <translation>Hedef (talebin yüzdesi)</translation>
    </message>
    <message>
      <source>The expected share to reach.</source>
      <translation>Ulaşılması beklenen pay.</translation>
    </message>
    <message>
      <source>Or a budget</source>
      <translation>Ya da bir bütçe</translation>
    </message>
    <message>
      <source>In the unit of the opening costs.</source>
      <translation>Açılış maliyetlerinin biriminde.</translation>
    </message>
    <message>
      <source>Services for everyone during the flood, such as clinics or depots</source>
      <translation>Taşkın sırasında herkese hizmet, örneğin klinikler ya da depolar</translation>
    </message>
    <message>
      <source>Shelters for flooded homes, reached on a warning</source>
      <translation>Evini su basanlar için, uyarı üzerine gidilen barınaklar</translation>
    </message>
    <message>
      <source>Shelters for flooded homes, reached as the water comes</source>
      <translation>Evini su basanlar için, su gelirken gidilen barınaklar</translation>
    </message>
    <message>
      <source>On a warning, all roads still stand. As the water comes, those that flood before a home are closed to it.</source>
      <translation>Uyarı verildiğinde bütün yollar henüz açıktır. Su gelirken ise bir evden önce su basan yollar o ev için kapalıdır.</translation>
    </message>
    <message>
      <source>What the sites are for</source>
      <translation>Yerlerin kullanım amacı</translation>
    </message>
    <message>
      <source>One of the maps' return periods, taken as certain. Left empty, shelters are for the rarest flood, and services for the average over the planning horizon.</source>
      <translation>Haritaların tekerrür sürelerinden biri; bu taşkının kesin geleceği varsayılır. Boş bırakılırsa barınaklar en seyrek taşkına, hizmetler ise planlama ufkunun ortalamasına göre planlanır.</translation>
    </message>
    <message>
      <source>Plan for the flood of (years)</source>
      <translation>Plana esas taşkının tekerrür süresi (yıl)</translation>
    </message>
    <message>
      <source>The people that each holds, existing ones too.</source>
      <translation>Mevcut olanlar dahil, her birinin aldığı kişi sayısı.</translation>
    </message>
    <message>
      <source>Where it has a value, it replaces the capacity of a facility.</source>
      <translation>Değeri olan yerde “Bir tesisin kapasitesi” ayarının yerine geçer.</translation>
    </message>
    <message>
      <source>Capacity field of the candidates</source>
      <translation>Adayların kapasite alanı</translation>
    </message>
    <message>
      <source>Capacity field of the existing facilities</source>
      <translation>Mevcut tesislerin kapasite alanı</translation>
    </message>
    <message>
      <source>Candidate sites</source>
      <translation>Aday yerler</translation>
    </message>
    <message>
      <source>Without them, every junction, line end and demand location is a candidate.</source>
      <translation>Verilmezse her kavşak, çizgi ucu ve talep konumu adaydır.</translation>
    </message>
    <message>
      <source>Survival field of the candidates</source>
      <translation>Adayların ayakta kalma olasılığı alanı</translation>
    </message>
    <message>
      <source>Without candidates, seek sites only where they cannot fail</source>
      <translation>Aday yoksa yalnızca zarar görmeyecek yerlerde ara</translation>
    </message>
    <message>
      <source>Otherwise a site may be chosen that serves many on most days, and is lost in a rare disaster.</source>
      <translation>Aksi halde çoğu gün çok kişiye hizmet veren, ama seyrek bir afette yitirilen bir yer seçilebilir.</translation>
    </message>
    <message>
      <source>The building's own chance, from 0 to 1. Where it has a value, it replaces the rule for facilities.</source>
      <translation>Binanın kendi olasılığı, 0 ile 1 arasında. Değeri olan yerde tesis kuralının yerini alır.</translation>
    </message>
    <message>
      <source>Always open, and not counted as new.</source>
      <translation>Her zaman açıktır ve yeni sayılmaz.</translation>
    </message>
    <message>
      <source>Existing facilities</source>
      <translation>Mevcut tesisler</translation>
    </message>
    <message>
      <source>Survival field of the existing facilities</source>
      <translation>Mevcut tesislerin ayakta kalma olasılığı alanı</translation>
    </message>
    <message>
      <source>Facilities in the disaster</source>
      <translation>Afette tesisler</translation>
    </message>
    <message>
      <source>Always survive, as in the paper</source>
      <translation>Makaledeki gibi hep ayakta kalır</translation>
    </message>
    <message>
      <source>Last as long as the strongest road at their place</source>
      <translation>Bulunduğu yerdeki en dayanıklı yol kadar dayanır</translation>
    </message>
    <message>
      <source>The way to the road</source>
      <translation>Yola kadar olan mesafe</translation>
    </message>
    <message>
      <source>Is free</source>
      <translation>Sayılmaz</translation>
    </message>
    <message>
      <source>Counts against the radius</source>
      <translation>Yarıçaptan düşülür</translation>
    </message>
    <message>
      <source>Its straight length, for demand and for sites. It has no effect without a radius, or with a cost field.</source>
      <translation>Talep ve yerler için kuş uçuşu uzunluğu. Yarıçap yoksa ya da maliyet alanı varsa etkisizdir.</translation>
    </message>
    <message>
      <source>Speed on the way to the road (km/h)</source>
      <translation>Yola kadar olan hız (km/sa)</translation>
    </message>
    <message>
      <source>Radius (m, or minutes for the fastest path)</source>
      <translation>Yarıçap (m; en hızlı yol için dakika)</translation>
    </message>
    <message>
      <source>The longest route from a facility to demand that counts. With a cost field, it is in that field's unit.</source>
      <translation>Tesisten talebe sayılan en uzun güzergâh. Maliyet alanı varsa o alanın birimindedir.</translation>
    </message>
    <message>
      <source>Path type</source>
      <translation>Yol türü</translation>
    </message>
    <message>
      <source>Shortest</source>
      <translation>En kısa</translation>
    </message>
    <message>
      <source>Fastest</source>
      <translation>En hızlı</translation>
    </message>
    <message>
      <source>The radius is in metres for the shortest path, and in minutes for the fastest.</source>
      <translation>Yarıçap en kısa yol için metre, en hızlı yol için dakika cinsindendir.</translation>
    </message>
    <message>
      <source>Cost field</source>
      <translation>Maliyet alanı</translation>
    </message>
    <message>
      <source>The cost of a whole feature, spread over its pieces by length. It replaces length and time.</source>
      <translation>Bir objenin tamamının maliyeti; parçalarına uzunluğa göre dağıtılır. Uzunluğun ve sürenin yerine geçer.</translation>
    </message>
    <message>
      <source>Speed field (km/h)</source>
      <translation>Hız alanı (km/sa)</translation>
    </message>
    <message>
      <source>Text may have a unit: 30 mph.</source>
      <translation>Metinde birim olabilir: 30 mph.</translation>
    </message>
    <message>
      <source>Default speed (km/h)</source>
      <translation>Varsayılan hız (km/sa)</translation>
    </message>
    <message>
      <source>Direction field</source>
      <translation>Yön alanı</translation>
    </message>
    <message>
      <source>Travel runs from the facility to the demand.</source>
      <translation>Yolculuk tesisten talebe doğrudur.</translation>
    </message>
    <message>
      <source>Value for forward direction</source>
      <translation>İleri yön değeri</translation>
    </message>
    <message>
      <source>Value for backward direction</source>
      <translation>Geri yön değeri</translation>
    </message>
    <message>
      <source>Value for both directions</source>
      <translation>Çift yön değeri</translation>
    </message>
    <message>
      <source>Forward direction</source>
      <translation>İleri yön</translation>
    </message>
    <message>
      <source>Backward direction</source>
      <translation>Geri yön</translation>
    </message>
    <message>
      <source>Both directions</source>
      <translation>Çift yön</translation>
    </message>
    <message>
      <source>Default direction</source>
      <translation>Varsayılan yön</translation>
    </message>
    <message>
      <source>Decay with distance</source>
      <translation>Uzaklıkla azalma</translation>
    </message>
    <message>
      <source>None: all within the radius counts fully</source>
      <translation>Yok: yarıçap içindeki her şey tam sayılır</translation>
    </message>
    <message>
      <source>Linear: from all at the site to nothing at the radius</source>
      <translation>Doğrusal: tesiste tamamından yarıçapta sıfıra</translation>
    </message>
    <message>
      <source>With decay, nearer is better. A radius beyond every journey gives the least total travel, the p-median.</source>
      <translation>Azalma varken yakın olan daha iyidir. Her yolculuğu aşan bir yarıçap en az toplam yolculuğu, yani p-medyanı verir.</translation>
    </message>
    <message>
      <source>Money for raising a metre of road by up to a metre. Deeper water costs in proportion.</source>
      <translation>Bir metre yolu en çok bir metre yükseltmenin bedeli. Daha derin suda maliyet orantılı olarak artar.</translation>
    </message>
    <message>
      <source>Unit cost of road works</source>
      <translation>Yol çalışmalarının birim maliyeti</translation>
    </message>
    <message>
      <source>A shorter stretch costs as much as this. Above 0, adjoining wet pieces of one road are built together.</source>
      <translation>Daha kısa bir kesim de bu uzunluktaki kadar tutar. 0'dan büyükse bir yolun su altında kalan bitişik parçaları birlikte yapılır.</translation>
    </message>
    <message>
      <source>Left empty, it is that of the plan's road works, or else 50.</source>
      <translation>Boş bırakılırsa plandaki yol çalışmalarının değeri, o da yoksa 50 alınır.</translation>
    </message>
    <message>
      <source>Least length of road works (m)</source>
      <translation>En kısa yol çalışması uzunluğu (m)</translation>
    </message>
    <message>
      <source>Method</source>
      <translation>Yöntem</translation>
    </message>
    <message>
      <source>Search for the optimum</source>
      <translation>En iyi çözümü ara</translation>
    </message>
    <message>
      <source>Greedy only</source>
      <translation>Yalnızca açgözlü</translation>
    </message>
    <message>
      <source>The greedy plan is quick, and always reaches at least 63 % of the optimum.</source>
      <translation>Açgözlü plan hızlıdır ve her zaman en iyi değerin en az %63'üne ulaşır.</translation>
    </message>
    <message>
      <source>Probability fields of further disasters</source>
      <translation>Diğer afetlerin olasılık alanları</translation>
    </message>
    <message>
      <source>One field for each alternative disaster, of the same kind as the probability field.</source>
      <translation>Her alternatif afet için, olasılık alanıyla aynı türde bir alan.</translation>
    </message>
    <message>
      <source>Weights of the disasters</source>
      <translation>Afetlerin ağırlıkları</translation>
    </message>
    <message>
      <source>Separated by commas, the probability field's first, such as 3, 1. Equal if left empty.</source>
      <translation>Virgülle ayrılır, olasılık alanınınki önce gelir; örneğin 3, 1. Boş bırakılırsa eşittir.</translation>
    </message>
    <message>
      <source>Accepted gap (%)</source>
      <translation>Kabul edilen fark (%)</translation>
    </message>
    <message>
      <source>The search stops once the plan is proven this close to the best. 0 asks for the optimum.</source>
      <translation>Planın en iyiye bu kadar yakın olduğu kanıtlanınca arama durur. 0, en iyi çözümü ister.</translation>
    </message>
    <message>
      <source>Time limit (s)</source>
      <translation>Süre sınırı (sn)</translation>
    </message>
    <message>
      <source>For the search. There is always a first plan, and the best so far is returned with its bound.</source>
      <translation>Arama için. Her zaman bir ilk plan bulunur; o ana kadarki en iyisi sınırıyla birlikte verilir.</translation>
    </message>
    <message>
      <source>Memory limit (MB)</source>
      <translation>Bellek sınırı (MB)</translation>
    </message>
    <message>
      <source>The search keeps its table of sites and demand within this, and stops early if it must.</source>
      <translation>Arama, yer ve talep tablosunu bu sınırın içinde tutar; gerekirse erken durur.</translation>
    </message>
    <message>
      <source>One page that needs no other file.</source>
      <translation>Başka dosya gerektirmeyen tek bir sayfa.</translation>
    </message>
    <message>
      <source>Report</source>
      <translation>Rapor</translation>
    </message>
    <message>
      <source>HTML files</source>
      <translation>HTML dosyaları</translation>
    </message>
    <message>
      <source>One file with all that was read and the plan, for the Planner and for “Ask a study”.</source>
      <translation>Okunan her şeyi ve planı içeren tek dosya; Planlayıcı ve “Etüde soru sor” için.</translation>
    </message>
    <message>
      <source>Study with this plan added</source>
      <translation>Bu planın eklendiği etüt</translation>
    </message>
    <message>
      <source>Title of the report</source>
      <translation>Raporun başlığı</translation>
    </message>
    <message>
      <source>Name of the hazard</source>
      <translation>Tehlikenin adı</translation>
    </message>
    <message>
      <source>For the report, such as: River flood.</source>
      <translation>Rapor için, örneğin: Nehir taşkını.</translation>
    </message>
    <message>
      <source>people</source>
      <translation>kişi</translation>
    </message>
    <message>
      <source>Word for the demand</source>
      <translation>Talep için sözcük</translation>
    </message>
    <message>
      <source>For the report and the summary, such as: people, pupils.</source>
      <translation>Rapor ve özet için, örneğin: kişi, öğrenci.</translation>
    </message>
    <message>
      <source>Area field</source>
      <translation>Bölge alanı</translation>
    </message>
    <message>
      <source>Such as the district, to give results by.</source>
      <translation>Sonuçları gruplamak için, örneğin ilçe.</translation>
    </message>
    <message>
      <source>Facilities</source>
      <translation>Tesisler</translation>
    </message>
    <message>
      <source>Coverage of demand</source>
      <translation>Talebin kapsanması</translation>
    </message>
    <message>
      <source>Coverage of roads</source>
      <translation>Yolların kapsanması</translation>
    </message>
    <message>
      <source>Who serves whom</source>
      <translation>Kim kime hizmet veriyor</translation>
    </message>
    <message>
      <source>A line from each demand to its facility.</source>
      <translation>Her talepten tesisine bir çizgi.</translation>
    </message>
    <message>
      <source>Catchments</source>
      <translation>Hizmet alanları</translation>
    </message>
    <message>
      <source>Needs the Python package shapely.</source>
      <translation>shapely Python paketini gerektirir.</translation>
    </message>
    <message>
      <source>Coverage by area</source>
      <translation>Bölgeye göre kapsama</translation>
    </message>
    <message>
      <source>Needs the area field.</source>
      <translation>Bölge alanını gerektirir.</translation>
    </message>
    <message>
      <source>Coverage by number of facilities</source>
      <translation>Tesis sayısına göre kapsama</translation>
    </message>
    <message>
      <source>The disaster has one severity, and each road fails once the severity passes what it can bear. So weak roads fail together, and a route is as reliable as its weakest road. Expected demand is the demand that can still be reached, averaged over all severities.</source>
      <translation>Afetin tek bir şiddeti vardır ve her yol, şiddet dayanabileceğini aştığında kapanır. Bu yüzden zayıf yollar birlikte kapanır ve bir güzergâh en zayıf yolu kadar güvenilirdir. Beklenen talep, hâlâ ulaşılabilen talebin tüm şiddetler üzerinden ortalamasıdır.</translation>
    </message>
    <message>
      <source>A .osm.pbf or .osm file, the roads of a Geofabrik, HOT, QuickOSM, OSMnx or Overture download, or any other road layer.</source>
      <translation>Bir .osm.pbf ya da .osm dosyası; Geofabrik, HOT, QuickOSM, OSMnx ya da Overture'dan indirilen yollar veya başka herhangi bir yol katmanı.</translation>
    </message>
    <message>
      <source>Roads, from OpenStreetMap or elsewhere</source>
      <translation>Yollar, OpenStreetMap'ten ya da başka kaynaktan</translation>
    </message>
    <message>
      <source>Travel</source>
      <translation>Yolculuk</translation>
    </message>
    <message>
      <source>By car</source>
      <translation>Arabayla</translation>
    </message>
    <message>
      <source>On foot</source>
      <translation>Yürüyerek</translation>
    </message>
    <message>
      <source>Road class field</source>
      <translation>Yol sınıfı alanı</translation>
    </message>
    <message>
      <source>If it is not set, it is found by its name or its values. Without one, all roads have the same speed.</source>
      <translation>Verilmezse adından ya da değerlerinden bulunur. Böyle bir alan yoksa bütün yolların hızı aynıdır.</translation>
    </message>
    <message>
      <source>Speeds by class (km/h)</source>
      <translation>Sınıfa göre hızlar (km/sa)</translation>
    </message>
    <message>
      <source>Only those to change, such as track=10, primary=60. A speed of 0 drops the class.</source>
      <translation>Yalnızca değişecek olanlar, örneğin track=10, primary=60. Hızı 0 olan sınıf çıkarılır.</translation>
    </message>
    <message>
      <source>Drive at this share of a speed limit (%)</source>
      <translation>Hız sınırının bu oranında git (%)</translation>
    </message>
    <message>
      <source>For roads that have a maxspeed. Two thirds allows for junctions and traffic.</source>
      <translation>maxspeed değeri olan yollar için. Üçte iki, kavşakları ve trafiği hesaba katar.</translation>
    </message>
    <message>
      <source>Start here</source>
      <translation>Buradan başlayın</translation>
    </message>
    <message>
      <source>Prepare data</source>
      <translation>Veriyi hazırla</translation>
    </message>
    <message>
      <source>Choose sites</source>
      <translation>Yer seç</translation>
    </message>
    <message>
      <source>Choose roads</source>
      <translation>Yol seç</translation>
    </message>
    <message>
      <source>Examine</source>
      <translation>İncele</translation>
    </message>
    <message>
      <source>facility,location,allocation,shelter,depot,clinic,disaster,network,road,coverage</source>
      <translation>tesis,yer seçimi,atama,barınak,depo,klinik,afet,ağ,yol,kapsama</translation>
    </message>
    <message>
      <source>Cancelled. No result was written.</source>
      <translation>İptal edildi. Hiçbir sonuç yazılmadı.</translation>
    </message>
    <message>
      <source>Give a layer of candidate sites or fewer of them, choose a smaller radius, or aggregate the demand.</source>
      <translation>Bir aday yer katmanı verin veya adayları azaltın, daha küçük bir yarıçap seçin ya da talebi birleştirin.</translation>
    </message>
    <message>
      <source>The computer ran out of memory.</source>
      <translation>Bilgisayarın belleği tükendi.</translation>
    </message>
    <message>
      <source>This job needs about {needed} MB of memory and may use {limit} MB. {advice} If the computer has more free memory, raise “Memory limit” (MEMORY_LIMIT).</source>
      <translation>Bu iş yaklaşık {needed} MB bellek gerektiriyor, kullanabileceği ise {limit} MB. {advice} Bilgisayarda daha fazla boş bellek varsa “Bellek sınırı” (MEMORY_LIMIT) değerini artırın.</translation>
    </message>
    <message>
      <source>{path} holds several layers that would do. Choose one, by adding {choices} to the path.</source>
      <translation>{path} içinde birden çok uygun katman var. Dosya yoluna {choices} ekleyerek birini seçin.</translation>
    </message>
    <message>
      <source>From {path}, these layers are read: {layers}.</source>
      <translation>{path} içinden şu katmanlar okunuyor: {layers}.</translation>
    </message>
    <message>
      <source>{path} holds further layers that would do, which are not read: {layers}. To read another, add {choices} to the path. To read them all, merge them first.</source>
      <translation>{path} içinde okunmayan başka uygun katmanlar var: {layers}. Başka birini okumak için dosya yoluna {choices} ekleyin. Hepsini okumak için önce birleştirin.</translation>
    </message>
    <message>
      <source>Without flood maps, every road stands: this plan is for an ordinary day.</source>
      <translation>Taşkın haritası olmadığından bütün yollar açık kalır: bu plan olağan bir gün içindir.</translation>
    </message>
    <message>
      <source>choose either this or {field}.</source>
      <translation>ya bunu ya da şunu seçin: {field}.</translation>
    </message>
    <message>
      <source>set either this or {parameter}, not both.</source>
      <translation>ya bunu ya da {parameter} değerini verin, ikisini birden değil.</translation>
    </message>
    <message>
      <source>Kept pieces of road</source>
      <translation>Planda tutulan yol parçaları</translation>
    </message>
    <message>
      <source>Vetoed pieces of road</source>
      <translation>Veto edilen yol parçaları</translation>
    </message>
    <message>
      <source>Kept sites</source>
      <translation>Korunan yerler</translation>
    </message>
    <message>
      <source>{layer}, selected features only</source>
      <translation>{layer}, yalnızca seçili nesneler</translation>
    </message>
    <message>
      <source>yes</source>
      <translation>evet</translation>
    </message>
    <message>
      <source>no</source>
      <translation>hayır</translation>
    </message>
    <message>
      <source>this needs the layer {layer}.</source>
      <translation>bunun için şu katman gerekir: {layer}.</translation>
    </message>
    <message>
      <source>this needs {parameter}.</source>
      <translation>bunun için {parameter} gerekir.</translation>
    </message>
    <message>
      <source>Without a {parameter}, every road stands: this result is for an ordinary day.</source>
      <translation>{parameter} verilmediğinden bütün yollar açık kalır: bu sonuç olağan bir gün içindir.</translation>
    </message>
    <message>
      <source>One-way streets count only with a radius. Set a very large one to respect them.</source>
      <translation>Tek yönlü yollar yalnızca yarıçap varken dikkate alınır. Bunlara uyulması için çok büyük bir yarıçap verin.</translation>
    </message>
    <message>
      <source>this study has no areas. Make it with an area field.</source>
      <translation>bu etütte bölge yok. Etüdü bir bölge alanıyla oluşturun.</translation>
    </message>
    <message>
      <source>“{text}” does not fit. Give one weight for each disaster ({count} here), separated by commas, with a point for decimals, none negative and not all zero.</source>
      <translation>“{text}” uygun değil. Her afet için (burada {count}) bir ağırlık verin: virgülle ayırın, ondalık için nokta kullanın; hiçbiri negatif, tümü de sıfır olmasın.</translation>
    </message>
    <message>
      <source>single roads are not ranked with capacities or decay. Leave this output out.</source>
      <translation>kapasite veya azalma varken tek tek yollar sıralanmaz. Bu çıktıyı kullanmayın.</translation>
    </message>
    <message>
      <source>Today</source>
      <translation>Bugün</translation>
    </message>
    <message>
      <source>the study has no plan “{name}”. Choose one of these: {names}.</source>
      <translation>etütte “{name}” adlı bir plan yok. Şunlardan birini seçin: {names}.</translation>
    </message>
    <message>
      <source>Sites that are kept as in the study: {count}.</source>
      <translation>Etütteki gibi korunan yerler: {count}.</translation>
    </message>
    <message>
      <source>Areas that are avoided as in the study: {count}.</source>
      <translation>Etütteki gibi kaçınılan bölgeler: {count}.</translation>
    </message>
    <message>
      <source>Prepare OpenStreetMap roads</source>
      <translation>OpenStreetMap yollarını hazırla</translation>
    </message>
    <message>
      <source>Keeps the ways of an OpenStreetMap download that a car or a walker can use, and gives each a speed and a direction.</source>
      <translation>İndirilen OpenStreetMap verisinden arabayla ya da yürüyerek kullanılabilen yolları tutar ve her birine hız ve yön verir.</translation>
    </message>
    <message>
      <source>Coasts, streams, planned roads and ways that are closed or private are dropped, and counted in the log. Bridges are marked so that a flood passes under them. Motorways, bridges, tunnels and ferries are marked so that no demand or site is put on them.</source>
      <translation>Kıyılar, dereler, planlanan, kapalı ya da özel yollar çıkarılır ve günlükte sayılır. Köprüler, taşkın altlarından geçsin diye işaretlenir. Otoyollar, köprüler, tüneller ve feribotlar, üzerlerine talep ya da yer konmasın diye işaretlenir.</translation>
    </message>
    <message>
      <source>A car drives at a road's speed limit. Without one, the speeds in km/h are: {speeds}.</source>
      <translation>Araba, yolun hız sınırında gider. Sınır yoksa km/sa cinsinden hızlar şöyledir: {speeds}.</translation>
    </message>
    <message>
      <source>A walker makes 4 km/h, 2 on steps and 10 on a ferry, and may go against one-way streets.</source>
      <translation>Yaya 4 km/sa, merdivende 2, feribotta 10 km/sa hızla gider ve tek yönlü yolda ters yürüyebilir.</translation>
    </message>
    <message>
      <source>Prepared roads</source>
      <translation>Hazırlanmış yollar</translation>
    </message>
    <message>
      <source>choose either this, {areas} or {field}.</source>
      <translation>bunu, {areas} ya da {field} seçeneklerinden yalnızca birini seçin.</translation>
    </message>
    <message>
      <source>Hazard intensity</source>
      <translation>Tehlike yoğunluğu</translation>
    </message>
    <message>
      <source>an own curve needs a median above zero. Set it, or choose a preset.</source>
      <translation>özel bir eğri için sıfırdan büyük bir medyan gerekir. Bunu ayarlayın veya bir hazır ayar seçin.</translation>
    </message>
    <message>
      <source>{parameter} is not used with this preset.</source>
      <translation>{parameter} bu hazır ayarla kullanılmaz.</translation>
    </message>
    <message>
      <source>The dispersion of {value} is your assumption: the preset itself is a plain threshold.</source>
      <translation>{value} saçılım değeri sizin varsayımınızdır: hazır ayarın kendisi yalnızca bir eşiktir.</translation>
    </message>
    <message>
      <source>“{value}” is no Hazus bridge class. Use HWB1 to HWB28, or empty it if this is no bridge.</source>
      <translation>“{value}” bir Hazus köprü sınıfı değil. HWB1 ile HWB28 arasını kullanın; köprü değilse boş bırakın.</translation>
    </message>
    <message>
      <source>Features without a bridge class, which do not fail: {count}.</source>
      <translation>Köprü sınıfı olmayan ve kapanmayan objeler: {count}.</translation>
    </message>
    <message>
      <source>Features with an empty intensity, which are not exposed: {count}.</source>
      <translation>Yoğunluğu boş olan ve maruz kalmayan objeler: {count}.</translation>
    </message>
    <message>
      <source>“{layer}” has no return period, so it is taken to happen for certain.</source>
      <translation>“{layer}” için tekerrür süresi yok; kesin gerçekleşeceği varsayıldı.</translation>
    </message>
    <message>
      <source>Return periods in years: {maps}.</source>
      <translation>Yıl olarak tekerrür süreleri: {maps}.</translation>
    </message>
    <message>
      <source>“{layer}” has {count} bands. Give a period for each, or one for the first alone.</source>
      <translation>“{layer}” {count} bant içeriyor. Her biri için bir süre ya da yalnızca ilki için tek bir süre verin.</translation>
    </message>
    <message>
      <source>{value} is no return period. Give years, at least 1, or empty it for land that never floods.</source>
      <translation>{value} bir tekerrür süresi değil. Yıl olarak en az 1 verin ya da hiç su basmayan arazi için boş bırakın.</translation>
    </message>
    <message>
      <source>no polygon of “{layer}” has a return period.</source>
      <translation>“{layer}” katmanındaki hiçbir çokgenin tekerrür süresi yok.</translation>
    </message>
    <message>
      <source>“{layer}”: inside its polygons is deep water, and outside is dry.</source>
      <translation>“{layer}”: çokgenlerinin içi derin su, dışı kuru sayılır.</translation>
    </message>
    <message>
      <source>“{text}” does not fit. Give years, at least 1, with commas only between them: 10, 100, 1000.</source>
      <translation>“{text}” uygun değil. Yıl olarak en az 1 olan değerler verin ve virgülü yalnızca aralarında kullanın: 10, 100, 1000.</translation>
    </message>
    <message>
      <source>“{text}” does not fit. Give one period for each map ({count} here) or for each band, or one for all tiles of one flood.</source>
      <translation>“{text}” uygun değil. Her harita (burada {count}) ya da her bant için bir süre veya aynı taşkının bütün paftaları için tek bir süre verin.</translation>
    </message>
    <message>
      <source>the name “{layer}” does not tell one return period, as rp100, 1in100 or 100yr would. Rename it, or give the periods here. A flood that is sure to come has the period 1.</source>
      <translation>“{layer}” adı, rp100, 1in100 ya da 100yr gibi tek bir tekerrür süresi belirtmiyor. Adı değiştirin ya da süreleri burada verin. Geleceği kesin olan bir taşkının süresi 1'dir.</translation>
    </message>
    <message>
      <source>The {rare}-year map is the rarer flood, but closes less than the {common}-year one. Check the periods.</source>
      <translation>{rare} yıllık harita daha seyrek bir taşkını gösteriyor, ama {common} yıllık olandan daha az yer kapatıyor. Süreleri denetleyin.</translation>
    </message>
    <message>
      <source>Chance of standing</source>
      <translation>Açık kalma olasılığı</translation>
    </message>
    <message>
      <source>Closed from this return period on</source>
      <translation>Bu tekerrür süresinden itibaren kapalı</translation>
    </message>
    <message>
      <source>Greatest depth (m)</source>
      <translation>En büyük derinlik (m)</translation>
    </message>
    <message>
      <source>Features not exposed: {outside} outside the raster, {no_data} on no-data only, {shapeless} without a line.</source>
      <translation>Maruz kalmayan objeler: raster dışında {outside}, yalnızca verisiz hücrelerde {no_data}, çizgisi olmayan {shapeless}.</translation>
    </message>
    <message>
      <source>The hazard reaches {value} {unit}, which is hardly possible. If it is in another unit, set {factor}: 0.01 for centimetres. If that value is a code, give it as {dry} or {water}.</source>
      <translation>Tehlike {value} {unit} değerine ulaşıyor; bu pek olası değil. Başka bir birimdeyse {factor} ayarını kullanın: santimetre için 0.01. Bu değer bir kodsa {dry} ya da {water} olarak verin.</translation>
    </message>
    <message>
      <source>The road that it is a piece of</source>
      <translation>Parçası olduğu yol</translation>
    </message>
    <message>
      <source>Its share of that road's length</source>
      <translation>O yolun uzunluğundaki payı</translation>
    </message>
    <message>
      <source>Cut where their survival changes, they make {count} pieces.</source>
      <translation>Açık kalma olasılığının değiştiği yerlerden kesilince {count} parça oluşuyor.</translation>
    </message>
    <message>
      <source>Nothing can fail. Check the hazard's unit, the threshold, and that this is the right map.</source>
      <translation>Hiçbir şey kapanamıyor. Tehlikenin birimini, eşiği ve haritanın doğru olduğunu denetleyin.</translation>
    </message>
    <message>
      <source>Everything can fail. Check the hazard's unit and the threshold, and its no-data value.</source>
      <translation>Her şey kapanabiliyor. Tehlikenin birimini, eşiği ve “veri yok” değerini denetleyin.</translation>
    </message>
    <message>
      <source>Of {count} features, {at_risk} can fail and {lost} fail for certain. Exempt: {exempt}.</source>
      <translation>{count} objeden {at_risk} tanesi kapanabilir, {lost} tanesi kesin kapanır. Muaf: {exempt}.</translation>
    </message>
    <message>
      <source>The new result is the field “survival”. These fields of the input get the suffix “_in”: {fields}.</source>
      <translation>Yeni sonuç “survival” alanındadır. Girdinin şu alanları “_in” sonekini alır: {fields}.</translation>
    </message>
    <message>
      <source>Raster “{layer}” declares the unit “{declared}”, but its values are taken to be in {unit}.</source>
      <translation>“{layer}” rasteri “{declared}” birimini bildiriyor, ancak değerleri {unit} cinsinden alındı.</translation>
    </message>
    <message>
      <source>Raster “{layer}” is converted from “{declared}” to {unit}.</source>
      <translation>“{layer}” rasteri “{declared}” biriminden {unit} birimine çevrildi.</translation>
    </message>
    <message>
      <source>layer “{layer}”, feature {feature}</source>
      <translation>“{layer}” katmanı, obje {feature}</translation>
    </message>
    <message>
      <source>no road</source>
      <translation>yol değil</translation>
    </message>
    <message>
      <source>Layer “{layer}” has no way that can be used in this mode. Dropped: {reasons}.</source>
      <translation>“{layer}” katmanında bu ulaşım türüyle kullanılabilecek yol yok. Çıkarılanlar: {reasons}.</translation>
    </message>
    <message>
      <source>Barriers that close a way, such as bollards: {count}.</source>
      <translation>Yolu kapatan engeller, örneğin babalar: {count}.</translation>
    </message>
    <message>
      <source>Speed (km/h)</source>
      <translation>Hız (km/sa)</translation>
    </message>
    <message>
      <source>Direction of travel</source>
      <translation>Gidiş yönü</translation>
    </message>
    <message>
      <source>Bridge</source>
      <translation>Köprü</translation>
    </message>
    <message>
      <source>Motorway, bridge, tunnel or ferry</source>
      <translation>Otoyol, köprü, tünel ya da feribot</translation>
    </message>
    <message>
      <source>Tunnel or ferry</source>
      <translation>Tünel ya da feribot</translation>
    </message>
    <message>
      <source>Layer “{layer}”: merged edges that are a bridge or a tunnel perhaps only in part, and so flood like any road: {count}, with {length} km. Export from OSMnx with simplify=False, or simplify with edge_attrs_differ=['bridge', 'tunnel'].</source>
      <translation>“{layer}” katmanı: belki yalnızca bir bölümü köprü ya da tünel olan, bu yüzden her yol gibi su basan birleştirilmiş bağlantılar: {count}, toplam {length} km. OSMnx'ten simplify=False ile dışa aktarın ya da edge_attrs_differ=['bridge', 'tunnel'] ile sadeleştirin.</translation>
    </message>
    <message>
      <source>Layer “{layer}”: {share} of the ways are bridges, which no flood closes. That is unusually many. Check that the field “bridge” is empty or “no” for all other roads.</source>
      <translation>“{layer}” katmanı: yolların {share} kadarı, hiçbir taşkının kapatmadığı köprüler. Bu oran alışılmadık derecede yüksek. Diğer bütün yollarda “bridge” alanının boş ya da “no” olduğunu denetleyin.</translation>
    </message>
    <message>
      <source>“{text}” does not fit. Write pairs such as track=10, primary=60. The classes are: {classes}.</source>
      <translation>“{text}” uygun değil. track=10, primary=60 gibi çiftler yazın. Sınıflar: {classes}.</translation>
    </message>
    <message>
      <source>Ways kept: {count}, of which {one_way} are one-way, {bridges} bridges and {limits} have a speed limit.</source>
      <translation>Tutulan yol: {count}; tek yönlü {one_way}, köprü {bridges}, hız sınırı olan {limits}.</translation>
    </message>
    <message>
      <source>Ways dropped: {count}. By reason: {reasons}.</source>
      <translation>Çıkarılan yol: {count}. Nedenlerine göre: {reasons}.</translation>
    </message>
    <message>
      <source>These tags could not be read, so the road's class decides: {tags}.</source>
      <translation>Şu etiketler okunamadı, bu yüzden yolun sınıfı belirleyicidir: {tags}.</translation>
    </message>
    <message>
      <source>Layer “{layer}” has no field of road classes that could be found, so every line is a road at {speed} km/h. Choose one under “Road class field” (CLASS_FIELD), or give another speed in “Speeds by class” (SPEEDS), such as road=30.</source>
      <translation>“{layer}” katmanında yol sınıfı alanı bulunamadı; bu yüzden her çizgi {speed} km/sa hızında bir yol sayılır. “Yol sınıfı alanı” (CLASS_FIELD) ile bir alan seçin ya da “Sınıfa göre hızlar” (SPEEDS) içinde road=30 gibi başka bir hız verin.</translation>
    </message>
    <message>
      <source>The road classes are read from the field “{field}”.</source>
      <translation>Yol sınıfları “{field}” alanından okunuyor.</translation>
    </message>
    <message>
      <source>These classes of the field “{field}” are not OpenStreetMap's, so they are roads at {speed} km/h: {classes}. Give their speeds in “Speeds by class” (SPEEDS), where 0 drops a class, or choose another “Road class field” (CLASS_FIELD).</source>
      <translation>“{field}” alanındaki şu sınıflar OpenStreetMap sınıfı değil, bu yüzden {speed} km/sa hızında yol sayılır: {classes}. Hızlarını “Sınıfa göre hızlar” (SPEEDS) içinde verin (0, sınıfı çıkarır) ya da başka bir “Yol sınıfı alanı” (CLASS_FIELD) seçin.</translation>
    </message>
    <message>
      <source>So many points make the solvers slow. Set {size}, or give {area}.</source>
      <translation>Bu kadar çok nokta çözümü yavaşlatır. {size} ya da {area} verin.</translation>
    </message>
    <message>
      <source>Raster “{layer}” gives {count} points, each for about {width} by {height} m, with {total} in all.</source>
      <translation>“{layer}” rasteri, her biri yaklaşık {width} × {height} m için {count} nokta veriyor; toplam {total}.</translation>
    </message>
    <message>
      <source>Raster “{layer}” is taken to hold people per cell, {total} in all, but its name, unit or values suggest a density. If it holds people per km², switch on {density}.</source>
      <translation>“{layer}” rasterinin hücre başına kişi içerdiği varsayıldı (toplam {total}), ama adı, birimi ya da değerleri nüfus yoğunluğuna işaret ediyor. Değerler km² başına kişiyse {density} seçeneğini açın.</translation>
    </message>
    <message>
      <source>Raster “{layer}” holds nobody there: no cell above zero has its centre in the area. Check that the layers show the same place, and that each has the right CRS.</source>
      <translation>“{layer}” rasterinde orada kimse yok: sıfırdan büyük hiçbir hücrenin merkezi alanın içinde değil. Katmanların aynı yeri gösterdiğini ve her birinin KRS'sinin doğru olduğunu denetleyin.</translation>
    </message>
    <message>
      <source>Flooded from this return period on</source>
      <translation>Bu tekerrür süresinden itibaren su altında</translation>
    </message>
    <message>
      <source>nothing of “{layer}” lies inside it. Check both layers' CRS.</source>
      <translation>“{layer}” katmanından hiçbir şey bunun içinde kalmıyor. İki katmanın da KRS'sini denetleyin.</translation>
    </message>
    <message>
      <source>Layer “{layer}”: features outside the area, which do not count: {count}.</source>
      <translation>“{layer}” katmanı: alanın dışında kaldığı için sayılmayan objeler: {count}.</translation>
    </message>
    <message>
      <source>The population counts up to {distance} m around the rectangle that holds the roads.</source>
      <translation>Yolları içeren dikdörtgenin {distance} m çevresine kadar olan nüfus sayılır.</translation>
    </message>
    <message>
      <source>Plan from downloads</source>
      <translation>İndirilen verilerden plan</translation>
    </message>
    <message>
      <source>Places clinics, depots or shelters for a flood, straight from downloaded files: roads, people and flood maps.</source>
      <translation>Taşkına karşı klinik, depo ya da barınak yerlerini seçer; doğrudan indirilen dosyalarla çalışır: yollar, nüfus ve taşkın haritaları.</translation>
    </message>
    <message>
      <source>Services are for everyone who can still be reached during the flood. Shelters are for the people whose homes flood, and stand on ground that every map leaves dry.</source>
      <translation>Hizmetler, taşkın sırasında hâlâ ulaşılabilen herkes içindir. Barınaklar evini su basanlar içindir ve her haritada kuru kalan arazide bulunur.</translation>
    </message>
    <message>
      <source>Bridges stand above the water, the walk to the road counts, and a flooded facility serves nobody. Without candidate sites, new ones go only where no map floods them.</source>
      <translation>Köprüler suyun üstünde kalır, yola kadar yürüyüş sayılır ve su basan tesis kimseye hizmet vermez. Aday yer verilmezse yeni tesisler yalnızca hiçbir haritada su basmayan yerlere konur.</translation>
    </message>
    <message>
      <source>A single flood map without a return period is a flood that happens for certain. Without any map, the plan is for an ordinary day. For other hazards and more choices, run the tools one by one.</source>
      <translation>Tekerrür süresi olmayan tek bir harita, kesin gerçekleşen bir taşkındır. Hiç harita yoksa plan olağan bir gün içindir. Başka tehlikeler ve daha çok seçenek için araçları tek tek çalıştırın.</translation>
    </message>
    <message>
      <source>Longest journey (minutes)</source>
      <translation>En uzun yolculuk (dakika)</translation>
    </message>
    <message>
      <source>People, as a raster (or as points, below)</source>
      <translation>Nüfus, raster olarak (ya da aşağıda nokta olarak)</translation>
    </message>
    <message>
      <source>People, as points or polygons</source>
      <translation>Nüfus, nokta ya da çokgen olarak</translation>
    </message>
    <message>
      <source>Their number of people</source>
      <translation>Bunların kişi sayısı</translation>
    </message>
    <message>
      <source>Only its people count, and new sites lie inside.</source>
      <translation>Yalnızca içindeki nüfus sayılır ve yeni yerler içinde seçilir.</translation>
    </message>
    <message>
      <source>Name field of the area</source>
      <translation>Alanın adını içeren öznitelik</translation>
    </message>
    <message>
      <source>Its polygons are then the districts.</source>
      <translation>Verilirse her çokgen bir bölge sayılır.</translation>
    </message>
    <message>
      <source>A building in so much water is flooded.</source>
      <translation>Bu derinlikte suda kalan bina su altında sayılır.</translation>
    </message>
    <message>
      <source>Depth that floods a site (m)</source>
      <translation>Bir yeri su altında bırakan derinlik (m)</translation>
    </message>
    <message>
      <source>Otherwise no shelter stands where no flood map reaches.</source>
      <translation>Aksi hâlde hiçbir taşkın haritasının kapsamadığı yere barınak konmaz.</translation>
    </message>
    <message>
      <source>Ground outside the maps is dry</source>
      <translation>Haritaların dışındaki arazi kurudur</translation>
    </message>
    <message>
      <source>For the population. If it is not set, it grows with the journey, from 100 to 500 m.</source>
      <translation>Nüfus için. Verilmezse yolculukla birlikte 100 ile 500 m arasında büyür.</translation>
    </message>
    <message>
      <source>Solve with capacities and costs</source>
      <translation>Kapasite ve maliyetlerle çöz</translation>
    </message>
    <message>
      <source>Chooses how many facilities to open and where, so that their opening costs plus a penalty for the expected unserved demand are least.</source>
      <translation>Açılış maliyetleri ile karşılanamayan beklenen talebin cezası toplamı en az olacak şekilde kaç tesisin nerede açılacağını seçer.</translation>
    </message>
    <message>
      <source>At each severity, the open capacity serves as much demand as it can reach, within the radius if there is one. A demand point may be shared between facilities. Give the capacity in the unit of the demand, and the penalty in the unit of the opening cost.</source>
      <translation>Her şiddette açık kapasite, varsa yarıçap içinde, ulaşabildiği kadar talebi karşılar. Bir talep noktası tesisler arasında paylaştırılabilir. Kapasiteyi talebin, cezayı açılış maliyetinin biriminde verin.</translation>
    </message>
    <message>
      <source>With one capacity, one disaster and no radius the answer is exact. Otherwise it comes with a proven lower bound on the cost.</source>
      <translation>Tek kapasite ve tek afet varken, yarıçap da yoksa yanıt kesindir. Aksi hâlde maliyet için kanıtlanmış bir alt sınırla birlikte verilir.</translation>
    </message>
    <message>
      <source>Where it has a value, it replaces the number above.</source>
      <translation>Değeri olan yerde yukarıdaki sayının yerine geçer.</translation>
    </message>
    <message>
      <source>Needed unless a field gives every site its own.</source>
      <translation>Bir alan her yere kendi değerini vermiyorsa gereklidir.</translation>
    </message>
    <message>
      <source>Cost of opening a facility</source>
      <translation>Bir tesisi açma maliyeti</translation>
    </message>
    <message>
      <source>Penalty for each unit of unserved demand</source>
      <translation>Karşılanamayan her birim talep için ceza</translation>
    </message>
    <message>
      <source>Opening cost field of the candidates</source>
      <translation>Adayların açılış maliyeti alanı</translation>
    </message>
    <message>
      <source>Solve for a target or a budget</source>
      <translation>Hedefe ya da bütçeye göre çöz</translation>
    </message>
    <message>
      <source>Finds the fewest or cheapest facilities that still reach a given share of the demand after a disaster, or the best plan for a sum of money.</source>
      <translation>Afetten sonra talebin belirli bir payına yine ulaşan en az sayıda ya da en ucuz tesisleri veya belirli bir para için en iyi planı bulur.</translation>
    </message>
    <message>
      <source>Give either a target or a budget. Without an opening cost field each site costs 1, so a target asks for the fewest sites. The radius is optional.</source>
      <translation>Ya bir hedef ya da bir bütçe verin. Açılış maliyeti alanı yoksa her yerin maliyeti 1'dir; bu durumda hedef en az sayıda yeri ister. Yarıçap isteğe bağlıdır.</translation>
    </message>
    <message>
      <source>A target comes with a proven lower bound on the cost, and a budget with a proven upper bound on the demand.</source>
      <translation>Hedef, maliyet için kanıtlanmış bir alt sınırla; bütçe ise talep için kanıtlanmış bir üst sınırla birlikte verilir.</translation>
    </message>
    <message>
      <source>Without it, each site costs 1.</source>
      <translation>Verilmezse her yerin maliyeti 1'dir.</translation>
    </message>
    <message>
      <source>Solve MAX-EXP-COVER</source>
      <translation>MAX-EXP-COVER çöz</translation>
    </message>
    <message>
      <source>Places facilities so that the most demand is still connected to one of them after a disaster, however long the route.</source>
      <translation>Tesisleri, güzergâh ne kadar uzun olursa olsun, afetten sonra en çok talep birine bağlı kalacak şekilde yerleştirir.</translation>
    </message>
    <message>
      <source>The answer is exact. Of equally good sites, the one nearest the demand it serves is chosen. If distance matters, use “Solve with radius R”.</source>
      <translation>Yanıt kesindir. Eşit derecede iyi yerlerden, hizmet verdiği talebe en yakın olan seçilir. Mesafe önemliyse “R yarıçapıyla çöz” aracını kullanın.</translation>
    </message>
    <message>
      <source>With further disasters (under Advanced), one plan is searched for all of them, and the accepted gap and the time limit apply.</source>
      <translation>Başka afetler de verilirse (Gelişmiş altında) hepsi için tek bir plan aranır; kabul edilen fark ve süre sınırı geçerli olur.</translation>
    </message>
    <message>
      <source>Greedy</source>
      <translation>Açgözlü</translation>
    </message>
    <message>
      <source>Dynamic programming</source>
      <translation>Dinamik programlama</translation>
    </message>
    <message>
      <source>Both are exact.</source>
      <translation>İkisi de kesindir.</translation>
    </message>
    <message>
      <source>Solve with radius R</source>
      <translation>R yarıçapıyla çöz</translation>
    </message>
    <message>
      <source>Places facilities so that the most demand can still be reached within a distance or a travel time after a disaster. Detours count, as long as they fit the radius.</source>
      <translation>Tesisleri, afetten sonra belirli bir mesafe veya yolculuk süresi içinde en çok talebe ulaşılacak şekilde yerleştirir. Yarıçapa sığan dolambaçlı güzergâhlar da sayılır.</translation>
    </message>
    <message>
      <source>Every result comes with a proven bound that no plan can beat. The search stops when the plan is within the accepted gap of that bound, or at the time limit.</source>
      <translation>Her sonuç, hiçbir planın aşamayacağı kanıtlanmış bir sınırla gelir. Plan bu sınıra kabul edilen fark kadar yaklaştığında veya süre dolduğunda arama durur.</translation>
    </message>
    <message>
      <source>On a large city, a layer of candidate sites or a wider accepted gap makes the run much faster. Speeds and one-way streets are under Advanced.</source>
      <translation>Büyük bir kentte aday yerler katmanı ya da daha geniş bir kabul edilen fark çalışmayı çok hızlandırır. Hızlar ve tek yönlü yollar Gelişmiş bölümündedir.</translation>
    </message>
    <message>
      <source>Strengthen roads on a budget</source>
      <translation>Bütçeyle yolları güçlendir</translation>
    </message>
    <message>
      <source>Chooses the roads to raise or reinforce, so that the existing facilities can still reach the most demand after a disaster: within the radius, or without one however long the route. It finds whole corridors, in which no single road would help.</source>
      <translation>Mevcut tesisler afetten sonra da en çok talebe ulaşabilsin diye yükseltilecek ya da güçlendirilecek yolları seçer: yarıçap içinde ya da, yarıçap yoksa, güzergâh ne kadar uzun olursa olsun. Tek bir yolun işe yaramayacağı bütün koridorları da bulur.</translation>
    </message>
    <message>
      <source>A strengthened feature survives for certain, and is paid for whole. On roads that a hazard tool has cut, that is only the wet stretch. A facility that can fail stays as exposed as it was.</source>
      <translation>Güçlendirilen bir obje kesinlikle açık kalır ve bedeli bütün olarak ödenir. Bir tehlike aracının böldüğü yollarda bu yalnızca su altındaki kesimdir. Devre dışı kalabilen bir tesis eskisi kadar tehlikeye açık kalır.</translation>
    </message>
    <message>
      <source>The plan comes with a proven bound that no plan can beat. The ranking gives what each road gains by itself.</source>
      <translation>Plan, hiçbir planın aşamayacağı kanıtlanmış bir sınırla birlikte verilir. Sıralama her yolun tek başına kazancını gösterir.</translation>
    </message>
    <message>
      <source>In the unit of the costs. Without any, metres of road, which count more under deep water.</source>
      <translation>Maliyetlerin biriminde. Maliyet yoksa metre olarak yol; derin su altındaki metreler daha fazla sayılır.</translation>
    </message>
    <message>
      <source>Budget</source>
      <translation>Bütçe</translation>
    </message>
    <message>
      <source>For a whole feature. Where it is empty, the road cannot be strengthened. Without it, the length.</source>
      <translation>Objenin tamamı için. Boş olduğu yerde yol güçlendirilemez. Verilmezse uzunluk kullanılır.</translation>
    </message>
    <message>
      <source>Cost of strengthening</source>
      <translation>Güçlendirme maliyeti</translation>
    </message>
    <message>
      <source>Metres of water. Without a cost field, a road under more than 1 m costs in proportion.</source>
      <translation>Metre olarak su derinliği. Maliyet alanı yoksa 1 m'den derin sudaki yolun maliyeti derinlikle orantılıdır.</translation>
    </message>
    <message>
      <source>Depth field</source>
      <translation>Derinlik alanı</translation>
    </message>
    <message>
      <source>Coverage by budget</source>
      <translation>Bütçeye göre kapsama</translation>
    </message>
    <message>
      <source>Estimate link survival from a hazard</source>
      <translation>Tehlikeden bağlantıların açık kalma olasılığını tahmin et</translation>
    </message>
    <message>
      <source>Gives each road or site the chance of staying open, from a raster, polygons or a field.</source>
      <translation>Bir rasterden, çokgenlerden ya da bir alandan her yola veya yere açık kalma olasılığı verir.</translation>
    </message>
    <message>
      <source>A road takes the worst value of all raster cells that it crosses. No-data, empty values and places outside the raster mean not exposed: survival 1.</source>
      <translation>Bir yol, geçtiği tüm raster hücrelerinin en kötü değerini alır. Verisiz hücreler, boş değerler ve raster dışındaki yerler maruz kalmama demektir: açık kalma olasılığı 1.</translation>
    </message>
    <message>
      <source>Own curve: survival is 1 − Φ(ln(intensity / median) / dispersion), with the median in the unit of the hazard. With no dispersion, a road is closed from the median on and open below it.</source>
      <translation>Özel eğri: açık kalma olasılığı 1 − Φ(ln(yoğunluk / medyan) / saçılım) olur; medyan tehlikenin birimindedir. Saçılım yoksa yol medyandan itibaren kapalı, altında açıktır.</translation>
    </message>
    <message>
      <source>Flood presets need water depth in metres. Roads close to cars from 0.3 m (Pregnolato et al. 2017), and to emergency vehicles from about 0.6 m, a rule of thumb. These are thresholds: any dispersion that you add around them is your own assumption.</source>
      <translation>Sel hazır ayarları metre cinsinden su derinliği ister. Yollar otomobillere 0,3 m'den (Pregnolato vd. 2017), acil durum araçlarına ise pratik bir kural olarak yaklaşık 0,6 m'den itibaren kapanır. Bunlar eşiktir: ekleyeceğiniz her saçılım kendi varsayımınızdır.</translation>
    </message>
    <message>
      <source>Hazus bridges need spectral acceleration Sa(1.0 s) in g and a field with the classes HWB1 to HWB28. The medians and the dispersion of 0.6 are from Hazus 5.1, as tabulated in NHERI SimCenter's Damage and Loss Model Library, without skew and span modifiers. Features without a class do not fail.</source>
      <translation>Hazus köprüleri, g cinsinden spektral ivme Sa(1,0 sn) ile HWB1–HWB28 sınıflarını içeren bir alan ister. Medyanlar ve 0,6 saçılımı, NHERI SimCenter'ın Damage and Loss Model Library tablosundaki hâliyle Hazus 5.1'dendir; verevlik ve açıklık düzeltmeleri yoktur. Sınıfı olmayan objeler kapanmaz.</translation>
    </message>
    <message>
      <source>Hazard raster</source>
      <translation>Tehlike rasteri</translation>
    </message>
    <message>
      <source>Hazard areas</source>
      <translation>Tehlike bölgeleri</translation>
    </message>
    <message>
      <source>Instead of a raster.</source>
      <translation>Raster yerine.</translation>
    </message>
    <message>
      <source>Intensity field of the areas</source>
      <translation>Bölgelerin şiddet alanı</translation>
    </message>
    <message>
      <source>Without it, all that is inside them fails.</source>
      <translation>Verilmezse içlerinde kalan her şey kapanır.</translation>
    </message>
    <message>
      <source>Intensity field</source>
      <translation>Yoğunluk alanı</translation>
    </message>
    <message>
      <source>Own curve or threshold</source>
      <translation>Özel eğri veya eşik</translation>
    </message>
    <message>
      <source>Flood, cars: closed from 0.3 m</source>
      <translation>Sel, otomobiller: 0,3 m'den itibaren kapalı</translation>
    </message>
    <message>
      <source>Flood, emergency vehicles: closed from 0.6 m</source>
      <translation>Sel, acil durum araçları: 0,6 m'den itibaren kapalı</translation>
    </message>
    <message>
      <source>Earthquake, Hazus bridge classes</source>
      <translation>Deprem, Hazus köprü sınıfları</translation>
    </message>
    <message>
      <source>Fragility</source>
      <translation>Kırılganlık</translation>
    </message>
    <message>
      <source>Median</source>
      <translation>Medyan</translation>
    </message>
    <message>
      <source>For an own curve: the intensity that closes half of all roads.</source>
      <translation>Özel eğri için: yolların yarısını kapatan yoğunluk.</translation>
    </message>
    <message>
      <source>Dispersion</source>
      <translation>Saçılım</translation>
    </message>
    <message>
      <source>For an own curve or a flood: the standard deviation of the logarithm. Unset or 0 is a threshold.</source>
      <translation>Özel eğri veya sel için: logaritmanın standart sapması. Boş veya 0 ise eşik kullanılır.</translation>
    </message>
    <message>
      <source>Hazus bridge class field</source>
      <translation>Hazus köprü sınıfı alanı</translation>
    </message>
    <message>
      <source>Slight</source>
      <translation>Hafif</translation>
    </message>
    <message>
      <source>Moderate</source>
      <translation>Orta</translation>
    </message>
    <message>
      <source>Extensive</source>
      <translation>Ağır</translation>
    </message>
    <message>
      <source>Complete</source>
      <translation>Tam</translation>
    </message>
    <message>
      <source>Damage that closes a bridge</source>
      <translation>Köprüyü kapatan hasar</translation>
    </message>
    <message>
      <source>Roads with survival</source>
      <translation>Açık kalma olasılıklı yollar</translation>
    </message>
    <message>
      <source>Estimate link survival from return periods</source>
      <translation>Tekerrür sürelerinden bağlantıların açık kalma olasılığını tahmin et</translation>
    </message>
    <message>
      <source>Gives each road or site the chance of staying open, from flood maps for several return periods.</source>
      <translation>Birkaç tekerrür süresinin taşkın haritalarından her yola veya yere açık kalma olasılığı verir.</translation>
    </message>
    <message>
      <source>A road closes at the smallest return period whose map reaches the depth that you give. Its survival is the chance that no such flood comes within the planning horizon: (1 − 1/period)^horizon. So a road that closes in the 100-year flood has 74 % over 30 years.</source>
      <translation>Bir yol, haritası verdiğiniz derinliğe ulaşan en küçük tekerrür süresinde kapanır. Açık kalma olasılığı, planlama ufku içinde böyle bir taşkının gelmeme olasılığıdır: (1 − 1/süre)^ufuk. Böylece 100 yıllık taşkında kapanan bir yolun 30 yıldaki olasılığı %74 olur.</translation>
    </message>
    <message>
      <source>Larger floods cover smaller ones, so weak roads do fail together, just as the solvers assume. A road that no map closes is taken to be safe, and one that the smallest flood closes may close more often still.</source>
      <translation>Büyük taşkınlar küçükleri kapsar; dolayısıyla zayıf yollar, çözücülerin varsaydığı gibi birlikte kapanır. Hiçbir haritanın kapatmadığı yol güvenli sayılır; en küçük taşkının kapattığı yol ise daha da sık kapanıyor olabilir.</translation>
    </message>
    <message>
      <source>{number} %</source>
      <translation>%{number}</translation>
    </message>
    <message>
      <source>{names} and {count} more</source>
      <translation>{names} ve {count} tane daha</translation>
    </message>
    <message>
      <source>1,234.5</source>
      <translation>1.234,5</translation>
    </message>
    <message>
      <source>To keep the pieces few, survival may vary by {step} within one, which then has its lowest.</source>
      <translation>Parça sayısı az kalsın diye açık kalma olasılığı bir parça içinde {step} kadar değişebilir; parça en düşük değeri alır.</translation>
    </message>
    <message>
      <source>The map “{map}” ({map_crs}) and layer “{layer}” ({crs}) do not overlap. Check that they show the same place, and that each has the right CRS.</source>
      <translation>“{map}” haritası ({map_crs}) ile “{layer}” katmanı ({crs}) örtüşmüyor. Aynı yeri gösterdiklerini ve KRS'lerinin doğru olduğunu denetleyin.</translation>
    </message>
    <message>
      <source>If it is a code for “no data”, give it as “Cell value that means dry” (NO_DATA_VALUE) or as the layer's “Additional no data value”, and if for rivers and lakes, as “Cell value that means permanent water” (WATER_VALUE). Logarithms or heights must be converted first.</source>
      <translation>Bu bir “veri yok” koduysa “Kuru anlamına gelen hücre değeri” (NO_DATA_VALUE) ya da katmanın “Ek veri yok değeri” olarak; nehir ve göllerin koduysa “Kalıcı su anlamına gelen hücre değeri” (WATER_VALUE) olarak verin. Logaritmalar ya da kotlar önce dönüştürülmelidir.</translation>
    </message>
    <message>
      <source>Best plan so far: {value}; proven bound: {bound}; gap: {gap}</source>
      <translation>Şimdiye kadarki en iyi plan: {value}; kanıtlanmış sınır: {bound}; fark: {gap}</translation>
    </message>
    <message>
      <source>No site lies inside “{layer}”. Check that it shows the same place as the roads and the candidates.</source>
      <translation>“{layer}” içinde hiçbir yer yok. Yollar ve adaylarla aynı yeri gösterdiğini denetleyin.</translation>
    </message>
    <message>
      <source>Layer “{layer}”, field “{field}”: empty values, which form one group: {count}.</source>
      <translation>“{layer}” katmanı, “{field}” alanı: tek bir grup sayılan boş değerler: {count}.</translation>
    </message>
    <message>
      <source>The coordinates of layer “{layer}” look like degrees, which does not fit its CRS ({crs}): most of its segments would be shorter than the joining tolerance. Give it the right CRS with “Assign projection”.</source>
      <translation>“{layer}” katmanının koordinatları dereceye benziyor ve bu, KRS'sine ({crs}) uymuyor: parçalarının çoğu birleştirme toleransından kısa olurdu. “Projeksiyon ata” ile doğru KRS'yi verin.</translation>
    </message>
    <message>
      <source>“Joining tolerance” (TOLERANCE) is in metres, and {value} would join whole districts. Lower it.</source>
      <translation>“Birleştirme toleransı” (TOLERANCE) metre cinsindendir ve {value} bütün mahalleleri birleştirir. Değeri düşürün.</translation>
    </message>
    <message>
      <source>Layer “{layer}” has no CRS. Its coordinates are taken as planar metres.</source>
      <translation>“{layer}” katmanının KRS'si yok. Koordinatları düzlemde metre kabul edildi.</translation>
    </message>
    <message>
      <source>Lengths are planar metres in {crs}.</source>
      <translation>Uzunluklar {crs} düzleminde metre cinsindendir.</translation>
    </message>
    <message>
      <source>Lengths are metres on the ellipsoid of {crs}.</source>
      <translation>Uzunluklar {crs} elipsoidi üzerinde metre cinsindendir.</translation>
    </message>
    <message>
      <source>Layer “{layer}”: features more than {distance} m from the roads, which stay uncovered: {count}, with a demand of {demand}.</source>
      <translation>“{layer}” katmanı: yollardan {distance} m'den uzak olup kapsanmayan objeler: {count}; talepleri: {demand}.</translation>
    </message>
    <message>
      <source>Layer “{layer}” holds no sites.</source>
      <translation>“{layer}” katmanında hiç yer yok.</translation>
    </message>
    <message>
      <source>Layer “{layer}”: sites left out for being more than {distance} m from the roads: {count}.</source>
      <translation>“{layer}” katmanı: yollardan {distance} m'den uzak olduğu için dışarıda bırakılan yerler: {count}.</translation>
    </message>
    <message>
      <source>Layer “{layer}”: features more than 1 km from the roads: {count}, the farthest at {distance} m.</source>
      <translation>“{layer}” katmanı: yollara 1 km'den uzak nesne sayısı {count}; en uzağı {distance} m.</translation>
    </message>
    <message>
      <source>They are {sites}.</source>
      <translation>Bunlar: {sites}.</translation>
    </message>
    <message>
      <source>Their demand is {demand} ({share}).</source>
      <translation>Talepleri {demand} ({share}).</translation>
    </message>
    <message>
      <source>Their way to the road counts against the radius. Check that no roads are missing there.</source>
      <translation>Yola kadar olan mesafeleri yarıçaptan düşülür. Orada eksik yol olmadığını denetleyin.</translation>
    </message>
    <message>
      <source>They count as on the nearest road; set “The way to the road” (ACCESS) or “Greatest distance to the roads” (POINT_TOLERANCE) to change that.</source>
      <translation>En yakın yolun üzerinde sayılırlar; bunu değiştirmek için “Yola kadar olan mesafe” (ACCESS) ya da “Yollara en büyük uzaklık” (POINT_TOLERANCE) ayarını kullanın.</translation>
    </message>
    <message>
      <source>All of layer “{layer}” ({crs}) lies more than {distance} km from the roads of “{roads}” ({roads_crs}). Most likely the CRS of one of them does not fit its coordinates: give it the right one with “Assign projection”. If the distance is real, raise “Greatest distance to the roads” (POINT_TOLERANCE) above it.</source>
      <translation>“{layer}” katmanının ({crs}) tamamı “{roads}” ({roads_crs}) yollarından {distance} km'den daha uzakta. Büyük olasılıkla birinin KRS'si koordinatlarına uymuyor: “Projeksiyon ata” ile doğrusunu verin. Uzaklık gerçekse “Yollara en büyük uzaklık” (POINT_TOLERANCE) değerini bunun üstüne çıkarın.</translation>
    </message>
    <message>
      <source>Layer “{layer}” has no usable site: it is empty, or all its sites are too far from the roads. Check its filter and selection. Or raise “Greatest distance to the roads” (POINT_TOLERANCE).</source>
      <translation>“{layer}” katmanında kullanılabilir yer yok: katman boş ya da tüm yerleri yollardan çok uzak. Filtresini ve seçimini denetleyin. Ya da “Yollara en büyük uzaklık” (POINT_TOLERANCE) değerini artırın.</translation>
    </message>
    <message>
      <source>No junction is safe from the hazard, so new sites are sought among the safest.</source>
      <translation>Hiçbir kavşak tehlikeden uzak değil; yeni yerler en güvenli olanlar arasında aranıyor.</translation>
    </message>
    <message>
      <source>nobody lives in {depth} m of water or more in that flood, so nobody needs a shelter.</source>
      <translation>bu taşkında suyun {depth} m ya da daha derin olduğu yerde kimse yaşamıyor; dolayısıyla kimseye barınak gerekmiyor.</translation>
    </message>
    <message>
      <source>Layer “{layer}”: left out, since a shelter must stay dry in every flood: {sites}.</source>
      <translation>“{layer}” katmanı: barınağın her taşkında kuru kalması gerektiği için dışarıda bırakılanlar: {sites}.</translation>
    </message>
    <message>
      <source>Layer “{layer}”: left out, since no flood map reaches them: {sites}. If that ground is known to be dry, switch on “Ground outside the maps is dry” (OUTSIDE_IS_DRY).</source>
      <translation>“{layer}” katmanı: hiçbir taşkın haritası kapsamadığı için dışarıda bırakılanlar: {sites}. Bu arazinin kuru kaldığı biliniyorsa “Haritaların dışındaki arazi kurudur” (OUTSIDE_IS_DRY) seçeneğini açın.</translation>
    </message>
    <message>
      <source>no site is dry on every flood map and inside one. Give other candidate sites or wider maps. Or switch on “Ground outside the maps is dry” (OUTSIDE_IS_DRY).</source>
      <translation>hem tüm taşkın haritalarında kuru olan hem de bir haritanın içinde kalan yer yok. Başka aday yerler ya da daha geniş haritalar verin. Ya da “Haritaların dışındaki arazi kurudur” (OUTSIDE_IS_DRY) seçeneğini açın.</translation>
    </message>
    <message>
      <source>Layer “{layer}”: sites left out for being flooded or outside the flood maps: {count}.</source>
      <translation>“{layer}” katmanı: su altında ya da taşkın haritalarının dışında kaldığı için dışarıda bırakılan yerler: {count}.</translation>
    </message>
    <message>
      <source>this needs flood maps, which “Plan from downloads” takes.</source>
      <translation>bunun için taşkın haritaları gerekir; bunlar “İndirilen verilerden plan” aracına verilir.</translation>
    </message>
    <message>
      <source>shelters as the water comes need a longest journey.</source>
      <translation>su gelirken gidilen barınaklar için en uzun yolculuk verilmelidir.</translation>
    </message>
    <message>
      <source>there is no map for {years} years. Choose one of these: {periods}.</source>
      <translation>{years} yıl için harita yok. Şunlardan birini seçin: {periods}.</translation>
    </message>
    <message>
      <source>Facility {number} is taken to last as long as the bridge or motorway beside it, but its strongest ordinary road has only a {chance} chance of standing. Give the sites a survival field.</source>
      <translation>{number} tesisinin yanındaki köprü ya da otoyol kadar dayandığı varsayılıyor, ama en güçlü sıradan yolunun açık kalma olasılığı yalnızca {chance}. Yerlere bir ayakta kalma olasılığı alanı verin.</translation>
    </message>
    <message>
      <source>Facility {number} is taken to survive for certain, but its strongest road has only a {chance} chance of standing. Set “Facilities in the disaster” (SITE_SURVIVAL) to let it fail.</source>
      <translation>{number} numaralı tesisin kesin ayakta kalacağı varsayıldı, ama en dayanıklı yolunun açık kalma olasılığı yalnızca {chance}. Zarar görebilmesi için “Afette tesisler” (SITE_SURVIVAL) ayarını kullanın.</translation>
    </message>
    <message>
      <source>The network has {links} links and {nodes} nodes.</source>
      <translation>Ağda {links} bağlantı ve {nodes} düğüm var.</translation>
    </message>
    <message>
      <source>Before any disaster the network is in {count} components, and a demand of {demand} ({share}) lies outside the largest. “Check network” shows where they are.</source>
      <translation>Afetten önce ağ {count} bileşenden oluşuyor ve {demand} ({share}) talep en büyüğünün dışında kalıyor. “Ağı denetle” bunların yerini gösterir.</translation>
    </message>
    <message>
      <source>Layer “{layer}”: these sites are on a piece of road that is joined to no demand, so they serve nobody: {sites}. Join or delete those pieces; “Check network” shows them.</source>
      <translation>“{layer}” katmanı: şu yerler hiçbir talebe bağlı olmayan bir yol parçasında, bu yüzden kimseye hizmet vermiyor: {sites}. Bu parçaları bağlayın ya da silin; “Ağı denetle” onları gösterir.</translation>
    </message>
    <message>
      <source>For a demand of {demand} ({share}), the way to the road alone is beyond the radius.</source>
      <translation>{demand} ({share}) kadar talep için yalnızca yola kadar olan mesafe bile yarıçapı aşıyor.</translation>
    </message>
    <message>
      <source>Layer “{layer}”, field “{field}”: {count} of the {total} features that can fail have no depth, and are priced as for 1 m of water.</source>
      <translation>“{layer}” katmanı, “{field}” alanı: kapanabilen {total} objeden {count} tanesinin derinliği yok; maliyetleri 1 m suya göre hesaplanır.</translation>
    </message>
    <message>
      <source>Layer “{layer}”, field “{field}”: {count} of the {total} features that can fail have an empty cost, and cannot be strengthened.</source>
      <translation>“{layer}” katmanı, “{field}” alanı: kapanabilen {total} objeden {count} tanesinin maliyeti boş; bunlar güçlendirilemez.</translation>
    </message>
    <message>
      <source>Layer “{layer}”, field “{field}”: {count} of the {total} features that can fail cost 0, and are strengthened for free. Empty the value of a road that cannot be strengthened.</source>
      <translation>“{layer}” katmanı, “{field}” alanı: kapanabilen {total} objeden {count} tanesinin maliyeti 0; bunlar bedelsiz güçlendirilir. Güçlendirilemeyen bir yolun değerini boş bırakın.</translation>
    </message>
    <message>
      <source>The costs are those of the field “{field}”, so the unit cost plays no part.</source>
      <translation>Maliyetler “{field}” alanından alındığı için birim maliyet kullanılmaz.</translation>
    </message>
    <message>
      <source>this and every other road is marked, so no point can be put on any.</source>
      <translation>bu yol da diğer bütün yollar da işaretli; hiçbirine nokta konamaz.</translation>
    </message>
    <message>
      <source>Loose pieces of road shorter than {length} m, on which no point is put: {count}.</source>
      <translation>Üzerine nokta konmayan, {length} m'den kısa kopuk yol parçaları: {count}.</translation>
    </message>
    <message>
      <source>{radius} (in the unit of “{field}”)</source>
      <translation>{radius} (“{field}” biriminde)</translation>
    </message>
    <message>
      <source>{radius} min</source>
      <translation>{radius} dk</translation>
    </message>
    <message>
      <source>{radius} m</source>
      <translation>{radius} m</translation>
    </message>
    <message>
      <source>the cost is empty. Fill it in, or leave out the cost field to use lengths.</source>
      <translation>maliyet boş. Doldurun veya uzunlukları kullanmak için maliyet alanını kaldırın.</translation>
    </message>
    <message>
      <source>The speed field is not used: it needs the path type “Fastest” and no cost field.</source>
      <translation>Hız alanı kullanılmıyor: yol türünün “En hızlı” olması ve maliyet alanı verilmemesi gerekir.</translation>
    </message>
    <message>
      <source>the speed is zero. Correct it, or empty it to use the default speed.</source>
      <translation>hız sıfır. Düzeltin veya varsayılan hızı kullanmak için boş bırakın.</translation>
    </message>
    <message>
      <source>Layer “{layer}”, field “{field}”: empty values given the default speed: {count}.</source>
      <translation>“{layer}” katmanı, “{field}” alanı: varsayılan hız verilen boş değerler: {count}.</translation>
    </message>
    <message>
      <source>Layer “{layer}”, field “{field}”: no value matches those given for forward, backward or both directions, so all roads have the default direction. The field holds: {examples}.</source>
      <translation>“{layer}” katmanı, “{field}” alanı: hiçbir değer ileri, geri veya çift yön için verilenlerle eşleşmiyor; bu yüzden tüm yollar varsayılan yönde. Alandaki değerler: {examples}.</translation>
    </message>
    <message>
      <source>Layer “{layer}”, field “{field}”: these values match none of those given for forward, backward or both directions, so their roads have the default direction: {values}.</source>
      <translation>“{layer}” katmanı, “{field}” alanı: şu değerler ileri, geri ya da iki yön için verilenlerle eşleşmiyor, bu yüzden yolları varsayılan yönü alıyor: {values}.</translation>
    </message>
    <message>
      <source>Layer “{layer}”: its place names and water could not be read, so the map has none: {reason}</source>
      <translation>“{layer}” katmanı: yer adları ve su kütleleri okunamadı, bu yüzden haritada gösterilmiyor: {reason}</translation>
    </message>
    <message>
      <source>Places and water</source>
      <translation>Yerleşimler ve sular</translation>
    </message>
    <message>
      <source>Layer “{layer}”: ways that are lost, because their nodes are missing or come after them: {count}. In Overpass, ask for “out geom”. Sort a .pbf file with “osmium sort”.</source>
      <translation>“{layer}” katmanı: düğümleri eksik olduğu ya da kendilerinden sonra geldiği için kaybolan yollar: {count}. Overpass'ta “out geom” isteyin. Bir .pbf dosyasını “osmium sort” ile sıralayın.</translation>
    </message>
    <message>
      <source>{path} cannot be read to its end: {reason}. Download it again.</source>
      <translation>{path} sonuna kadar okunamıyor: {reason}. Yeniden indirin.</translation>
    </message>
    <message>
      <source>{path} has a quotation mark that is not closed, in row {row} or below. Close or delete it.</source>
      <translation>{path} dosyasında, {row}. satırda ya da daha aşağıda kapatılmamış bir tırnak işareti var. Kapatın ya da silin.</translation>
    </message>
    <message>
      <source>Layer “{layer}” has {expected} features, but only {count} could be read.</source>
      <translation>“{layer}” katmanında {expected} obje var, ancak yalnızca {count} tanesi okunabildi.</translation>
    </message>
    <message>
      <source>Layer “{layer}” could not be read beyond its first {count} features.</source>
      <translation>“{layer}” katmanının ilk {count} objesinden sonrası okunamadı.</translation>
    </message>
    <message>
      <source>Mend its file, view or connection, or reload the layer if its rows have changed.</source>
      <translation>Dosyasını, görünümünü ya da bağlantısını onarın; satırları değiştiyse katmanı yeniden yükleyin.</translation>
    </message>
    <message>
      <source>custom CRS</source>
      <translation>özel KRS</translation>
    </message>
    <message>
      <source>no CRS</source>
      <translation>KRS yok</translation>
    </message>
    <message>
      <source>The coordinates of layer “{layer}” do not fit its CRS ({crs}). Give it the right CRS with “Assign projection”.</source>
      <translation>“{layer}” katmanının koordinatları KRS'sine ({crs}) uymuyor. “Projeksiyon ata” ile doğru KRS'yi verin.</translation>
    </message>
    <message>
      <source>Layer “{layer}” or the roads have no CRS, so both are taken to be in the same one.</source>
      <translation>“{layer}” katmanının veya yolların KRS'si yok; ikisinin de aynı KRS'de olduğu kabul edildi.</translation>
    </message>
    <message>
      <source>points</source>
      <translation>noktalar</translation>
    </message>
    <message>
      <source>lines</source>
      <translation>çizgiler</translation>
    </message>
    <message>
      <source>polygons</source>
      <translation>çokgenler</translation>
    </message>
    <message>
      <source>Layer “{layer}” holds {found}, but this needs {wanted}.</source>
      <translation>“{layer}” katmanında {found} var, ancak burada {wanted} gerekir.</translation>
    </message>
    <message>
      <source>Layer “{layer}” is a table that has no geometry, but this needs {wanted}.</source>
      <translation>“{layer}” katmanı geometrisi olmayan bir tablo, ancak burada {wanted} gerekir.</translation>
    </message>
    <message>
      <source> or </source>
      <translation> ya da </translation>
    </message>
    <message>
      <source>Choose another table of its file, by adding {choices} to the path.</source>
      <translation>Dosya yoluna {choices} ekleyerek dosyanın başka bir tablosunu seçin.</translation>
    </message>
    <message>
      <source>Choose another layer.</source>
      <translation>Başka bir katman seçin.</translation>
    </message>
    <message>
      <source>A table needs a header with the columns longitude and latitude, or WKT.</source>
      <translation>Tabloda longitude ve latitude ya da WKT sütunlarını içeren bir başlık satırı olmalıdır.</translation>
    </message>
    <message>
      <source>the file {path} exists, but cannot be used. {reason}</source>
      <translation>{path} dosyası var, ancak kullanılamıyor. {reason}</translation>
    </message>
    <message>
      <source>It is a raster, but this needs a vector layer.</source>
      <translation>Bu bir raster, ancak burada vektör katmanı gerekir.</translation>
    </message>
    <message>
      <source>It is a vector layer, but this needs a raster.</source>
      <translation>Bu bir vektör katmanı, ancak burada raster gerekir.</translation>
    </message>
    <message>
      <source>It is empty.</source>
      <translation>Dosya boş.</translation>
    </message>
    <message>
      <source>You may not read it.</source>
      <translation>Okuma izniniz yok.</translation>
    </message>
    <message>
      <source>It holds several rasters: {choices}. Give one of these.</source>
      <translation>Birden çok raster içeriyor: {choices}. Bunlardan birini verin.</translation>
    </message>
    <message>
      <source>It has no table “{table}”. Use {choices}.</source>
      <translation>“{table}” tablosu yok. Şunu kullanın: {choices}.</translation>
    </message>
    <message>
      <source>A Shapefile needs its .shx and .dbf files beside it.</source>
      <translation>Bir Shapefile'ın yanında .shx ve .dbf dosyaları da bulunmalıdır.</translation>
    </message>
    <message>
      <source>It is damaged, or of a format that this QGIS cannot read.</source>
      <translation>Dosya bozuk ya da bu QGIS'in okuyamadığı bir biçimde.</translation>
    </message>
    <message>
      <source>Layer “{layer}”, feature {feature} has a coordinate that is not a number. Mend or delete it.</source>
      <translation>“{layer}” katmanında {feature} numaralı objenin sayı olmayan bir koordinatı var. Düzeltin veya silin.</translation>
    </message>
    <message>
      <source>Layer “{layer}”: features skipped for a null, empty or zero-length line: {count}.</source>
      <translation>“{layer}” katmanı: çizgisi olmayan, boş veya sıfır uzunlukta olduğu için atlanan objeler: {count}.</translation>
    </message>
    <message>
      <source>The filter of layer “{layer}” cannot be applied: {reason}. Write it as a QGIS expression.</source>
      <translation>“{layer}” katmanının filtresi uygulanamıyor: {reason}. Filtreyi bir QGIS ifadesi olarak yazın.</translation>
    </message>
    <message>
      <source>Layer “{layer}”, field “{field}”: the value of a road that was cut is shared among its pieces.</source>
      <translation>“{layer}” katmanı, “{field}” alanı: kesilmiş bir yolun değeri parçalarına paylaştırılır.</translation>
    </message>
    <message>
      <source>Layer “{layer}”: features skipped for a null or empty geometry: {count}.</source>
      <translation>“{layer}” katmanı: geometrisi olmadığı veya boş olduğu için atlanan objeler: {count}.</translation>
    </message>
    <message>
      <source>Layer “{layer}”, feature {feature} is a line. Demand and sites must be points or polygons.</source>
      <translation>“{layer}” katmanında {feature} numaralı obje bir çizgi. Talep ve yerler nokta veya çokgen olmalıdır.</translation>
    </message>
    <message>
      <source>If it stands for “no data”, declare it under Layer Properties › Transparency › Additional no data value, or with “Translate (convert format)”.</source>
      <translation>“Veri yok” anlamına geliyorsa Katman Özellikleri › Saydamlık › Ek veri yok değeri altında ya da “Çevir (biçim dönüştür)” ile bildirin.</translation>
    </message>
    <message>
      <source>Layer “{layer}”, field “{field}”, row {row}: “{value}” is no coordinate. Correct it, or empty it to leave the row out.</source>
      <translation>“{layer}” katmanı, “{field}” alanı, satır {row}: “{value}” bir koordinat değil. Düzeltin ya da satırın atlanması için boş bırakın.</translation>
    </message>
    <message>
      <source>Layer “{layer}”, row {row}: {values} in “{x}” and “{y}” are no longitude and latitude. They seem to be swapped.</source>
      <translation>“{layer}” katmanı, satır {row}: “{x}” ve “{y}” sütunlarındaki {values} boylam ve enlem değil. Yerleri karışmış görünüyor.</translation>
    </message>
    <message>
      <source>Layer “{layer}”, row {row}: {values} in “{x}” and “{y}” are not degrees, so they need a CRS. Give it in “Create points layer from table” (native:createpointslayerfromtable) or “Add Delimited Text Layer”, or in a .prj file of the same name.</source>
      <translation>“{layer}” katmanı, satır {row}: “{x}” ve “{y}” sütunlarındaki {values} derece değil, bu yüzden bir KRS gerekir. KRS'yi “Tablodan nokta katmanı oluştur” (native:createpointslayerfromtable) ya da “Sınırlandırılmış Metin Katmanı Ekle” içinde veya aynı adlı bir .prj dosyasında verin.</translation>
    </message>
    <message>
      <source>Raster “{layer}” has no cells of its own. Save it as a GeoTIFF first.</source>
      <translation>“{layer}” rasterinin kendi hücreleri yok. Önce GeoTIFF olarak kaydedin.</translation>
    </message>
    <message>
      <source>Band {band} of raster “{layer}” cannot be read. Check that the file is whole.</source>
      <translation>“{layer}” rasterinin {band} numaralı bandı okunamıyor. Dosyanın eksiksiz olduğunu denetleyin.</translation>
    </message>
    <message>
      <source>Raster “{layer}” has the value {value} at {place}, which is negative or infinite.</source>
      <translation>“{layer}” rasterinin {place} konumundaki değeri {value}; bu değer negatif ya da sonsuz.</translation>
    </message>
    <message>
      <source>{path} cannot be read. Check the name, or download it again.</source>
      <translation>{path} okunamıyor. Adını denetleyin ya da yeniden indirin.</translation>
    </message>
    <message>
      <source>{path} holds rasters that are not tiles of one map: {names}. Choose one of them, as in {example}.</source>
      <translation>{path} içinde aynı haritanın paftaları olmayan rasterler var: {names}. Birini seçin, örneğin {example}.</translation>
    </message>
    <message>
      <source>Layer “{layer}”, row {row} has more cells than the header. Put text and numbers that hold the separator in quotation marks.</source>
      <translation>“{layer}” katmanının {row}. satırında başlıktakinden fazla hücre var. Ayırıcı içeren metin ve sayıları tırnak içine alın.</translation>
    </message>
    <message>
      <source>Layer “{layer}”: these rows hold units, totals or notes, and are left out: {rows}.</source>
      <translation>“{layer}” katmanı: şu satırlar birim, toplam ya da not içerdiği için atlandı: {rows}.</translation>
    </message>
    <message>
      <source>Layer “{layer}” is read as {encoding}. If its names look wrong, save it as UTF-8.</source>
      <translation>“{layer}” katmanı {encoding} olarak okunuyor. Adlar bozuk görünüyorsa UTF-8 olarak kaydedin.</translation>
    </message>
    <message>
      <source>Layer “{layer}” takes its positions from: {fields}.</source>
      <translation>“{layer}” katmanının konumları şuradan alınıyor: {fields}.</translation>
    </message>
    <message>
      <source>Layer “{layer}” has no field “{field}”. Choose one of its fields: {fields}.</source>
      <translation>“{layer}” katmanında “{field}” alanı yok. Şu alanlardan birini seçin: {fields}.</translation>
    </message>
    <message>
      <source>feature {feature}</source>
      <translation>{feature} numaralı nesne</translation>
    </message>
    <message>
      <source>Layer “{layer}”, field “{field}”, feature {feature}: {problem}</source>
      <translation>“{layer}” katmanı, “{field}” alanı, obje {feature}: {problem}</translation>
    </message>
    <message>
      <source>Layer “{layer}” is empty: it has no features with a usable geometry. Check its filter and selection, or choose another layer.</source>
      <translation>“{layer}” katmanı boş: kullanılabilir geometrisi olan objesi yok. Filtresini ve seçimini denetleyin veya başka bir katman seçin.</translation>
    </message>
    <message>
      <source>“{value}” is not a number. Correct it, or empty it if the value is unknown.</source>
      <translation>“{value}” bir sayı değil. Düzeltin veya değer bilinmiyorsa boş bırakın.</translation>
    </message>
    <message>
      <source>“{value}” is ambiguous: its separator could mark thousands or decimals. Say which under “Decimal mark in text fields” (DECIMAL_MARK), or convert the field to a number.</source>
      <translation>“{value}” belirsiz: ayırıcı binleri de ondalığı da gösteriyor olabilir. Hangisi olduğunu “Metin alanlarında ondalık ayırıcı” (DECIMAL_MARK) ile belirtin veya alanı sayıya dönüştürün.</translation>
    </message>
    <message>
      <source>Features with this problem: {count}.</source>
      <translation>Bu sorunun bulunduğu objeler: {count}.</translation>
    </message>
    <message>
      <source>{value} is negative. Correct it, or empty it if it stands for “no data”.</source>
      <translation>{value} negatif. Düzeltin veya “veri yok” anlamındaysa boş bırakın.</translation>
    </message>
    <message>
      <source>{value} is outside the range 0 to 1. Correct it, or empty it if it is unknown.</source>
      <translation>{value}, 0 ile 1 aralığının dışında. Düzeltin ya da bilinmiyorsa boşaltın.</translation>
    </message>
    <message>
      <source>“{value}” is neither true nor false. Use 1 and 0, or yes and no.</source>
      <translation>“{value}” ne doğru ne yanlış. 1 ve 0 ya da yes ve no kullanın.</translation>
    </message>
    <message>
      <source>{value} is outside the range of a probability. Correct it, or empty it if it stands for “no data”.</source>
      <translation>{value} bir olasılığın aralığı dışında. Düzeltin veya “veri yok” anlamındaysa boş bırakın.</translation>
    </message>
    <message>
      <source>{value} is outside the range 0 to 1. If the field holds percentages, say so under “The field holds” (PROBABILITY_KIND).</source>
      <translation>{value}, 0 ile 1 aralığının dışında. Alan yüzde içeriyorsa bunu “Alanın içeriği” (PROBABILITY_KIND) ile belirtin.</translation>
    </message>
    <message>
      <source>Layer “{layer}”, field “{field}” is read as percentages, but no value is above 1. If these are fractions from 0 to 1, change “The field holds” (PROBABILITY_KIND).</source>
      <translation>“{layer}” katmanının “{field}” alanı yüzde olarak okunuyor, ancak 1'den büyük değer yok. Bunlar 0 ile 1 arası oranlarsa “Alanın içeriği” (PROBABILITY_KIND) seçimini değiştirin.</translation>
    </message>
    <message>
      <source>“Survival where the field is empty” (DEFAULT_PROBABILITY)</source>
      <translation>“Alan boşsa açık kalma olasılığı” (DEFAULT_PROBABILITY)</translation>
    </message>
    <message>
      <source>Layer “{layer}”, field “{field}”: empty values given the default survival: {count}.</source>
      <translation>“{layer}” katmanı, “{field}” alanı: varsayılan açık kalma olasılığı verilen boş değerler: {count}.</translation>
    </message>
    <message>
      <source>Layer “{layer}”: each feature counts 1, however many live there. If “{field}” holds their number, choose it as the “Demand field” (DEMAND_FIELD).</source>
      <translation>“{layer}” katmanı: kaç kişi yaşarsa yaşasın her nesne 1 sayılır. Sayıları “{field}” alanındaysa onu “Talep alanı” (DEMAND_FIELD) olarak seçin.</translation>
    </message>
    <message>
      <source>there is no demand at all, since this and every other value is 0 or empty. Choose another field.</source>
      <translation>bu ve diğer tüm değerler 0 veya boş olduğundan hiç talep yok. Başka bir alan seçin.</translation>
    </message>
    <message>
      <source>Layer “{layer}”, field “{field}”: empty values counted as 0 demand: {count}.</source>
      <translation>“{layer}” katmanı, “{field}” alanı: 0 talep sayılan boş değerler: {count}.</translation>
    </message>
    <message>
      <source>Floods</source>
      <translation>Taşkınlar</translation>
    </message>
    <message>
      <source>Return period (years)</source>
      <translation>Tekerrür süresi (yıl)</translation>
    </message>
    <message>
      <source>Least depth (m)</source>
      <translation>En az derinlik (m)</translation>
    </message>
    <message>
      <source>{path} holds other data, which would be lost. Choose another name.</source>
      <translation>{path} başka veriler içeriyor; bunlar kaybolurdu. Başka bir ad seçin.</translation>
    </message>
    <message>
      <source>The study {path} is gone, or is no file.</source>
      <translation>{path} etüdü artık yok ya da bir dosya değil.</translation>
    </message>
    <message>
      <source>The study {path} is damaged, or its tables were edited. Use another copy, or make it again from its layers.</source>
      <translation>{path} etüdü bozuk ya da tabloları değiştirilmiş. Başka bir kopya kullanın ya da etüdü katmanlarından yeniden oluşturun.</translation>
    </message>
    <message>
      <source>{path} is no study. A tool writes one as its output “Study” (STUDY).</source>
      <translation>{path} bir etüt değil. Araçlar etüdü “Etüt” (STUDY) çıktısı olarak yazar.</translation>
    </message>
    <message>
      <source>The study {path} was saved by a newer Reliable Siting. Upgrade the plugin to open it.</source>
      <translation>{path} etüdü daha yeni bir Reliable Siting sürümüyle kaydedilmiş. Açmak için eklentiyi güncelleyin.</translation>
    </message>
    <message>
      <source>Plan {number}</source>
      <translation>Plan {number}</translation>
    </message>
    <message>
      <source>Output {output}: a Shapefile cuts the text of “{field}” at {size} bytes. A GeoPackage keeps it.</source>
      <translation>{output} çıktısı: Shapefile, “{field}” metnini {size} baytta keser. GeoPackage tamamını saklar.</translation>
    </message>
    <message>
      <source>Facility number</source>
      <translation>Tesis numarası</translation>
    </message>
    <message>
      <source>Component (1 is the longest)</source>
      <translation>Bileşen (1 en uzunudur)</translation>
    </message>
    <message>
      <source>Problem</source>
      <translation>Sorun</translation>
    </message>
    <message>
      <source>Gap (m)</source>
      <translation>Boşluk (m)</translation>
    </message>
    <message>
      <source>Feature</source>
      <translation>Obje</translation>
    </message>
    <message>
      <source>Other feature</source>
      <translation>Diğer obje</translation>
    </message>
    <message>
      <source>{name} (from the input)</source>
      <translation>{name} (girdiden)</translation>
    </message>
    <message>
      <source>this format is written whole, not as the table “{table}”. Name only the file, or a GeoPackage</source>
      <translation>bu biçim “{table}” tablosu olarak değil, bütün olarak yazılır. Yalnızca dosyayı ya da bir GeoPackage belirtin</translation>
    </message>
    <message>
      <source>it names no table. Add one, as in table="schema"."name" (geom)</source>
      <translation>tablo belirtilmemiş. Bir tablo ekleyin, örneğin table="schema"."name" (geom)</translation>
    </message>
    <message>
      <source>the file has no table number {number}. Name one with |layername=</source>
      <translation>dosyada {number} numaralı tablo yok. |layername= ile bir tablo adı verin</translation>
    </message>
    <message>
      <source>the option “{option}” cannot be honoured here. Leave it out</source>
      <translation>“{option}” seçeneği burada uygulanamaz. Bu seçeneği kaldırın</translation>
    </message>
    <message>
      <source>this is no file's name. A layer goes to PostGIS as postgres://dbname='…' table="…" (geom)</source>
      <translation>bu bir dosya adı değil. Bir katman PostGIS'e şöyle yazılır: postgres://dbname='…' table="…" (geom)</translation>
    </message>
    <message>
      <source>not all rows can be read back</source>
      <translation>satırların tümü geri okunamıyor</translation>
    </message>
    <message>
      <source>Output {output} cannot be written to {path}: {reason}.</source>
      <translation>{output} çıktısı {path} konumuna yazılamıyor: {reason}.</translation>
    </message>
    <message>
      <source>Make room on the disk, or choose another.</source>
      <translation>Diskte yer açın ya da başka bir disk seçin.</translation>
    </message>
    <message>
      <source>Choose a folder that exists.</source>
      <translation>Var olan bir klasör seçin.</translation>
    </message>
    <message>
      <source>Close the file wherever it is open, in QGIS too, or choose a place where you may write.</source>
      <translation>Dosyayı, QGIS dahil, açık olduğu her yerde kapatın ya da yazma izniniz olan bir yer seçin.</translation>
    </message>
    <message>
      <source>Choose another name.</source>
      <translation>Başka bir ad seçin.</translation>
    </message>
    <message>
      <source>Output {output} ({path}) would overwrite the input layer “{other}”. Choose another table.</source>
      <translation>{output} çıktısı ({path}) “{other}” girdi katmanının üzerine yazardı. Başka bir tablo seçin.</translation>
    </message>
    <message>
      <source>Output {output} ({path}) would overwrite the input layer “{other}”. Choose another file.</source>
      <translation>{output} çıktısı ({path}) “{other}” girdi katmanının üzerine yazardı. Başka bir dosya seçin.</translation>
    </message>
    <message>
      <source>Outputs {other} and {output} are the same table ({path}). Give each its own.</source>
      <translation>{other} ve {output} çıktıları aynı tablo ({path}). Her birine ayrı tablo verin.</translation>
    </message>
    <message>
      <source>Outputs {other} and {output} are the same file ({path}). Give each its own.</source>
      <translation>{other} ve {output} çıktıları aynı dosya ({path}). Her birine ayrı dosya verin.</translation>
    </message>
    <message>
      <source>Output {output} ({path}) is open for editing as the layer “{layer}”, whose edits would be lost. Stop editing it, or choose another destination.</source>
      <translation>{output} çıktısı ({path}) “{layer}” katmanı olarak düzenlemeye açık; değişiklikler kaybolurdu. Düzenlemeyi bitirin ya da başka bir hedef seçin.</translation>
    </message>
    <message>
      <source>Output {output} keeps its own CRS and kind of shapes. Its option “{option}” is not used.</source>
      <translation>{output} çıktısı kendi KRS'sini ve geometri türünü korur. “{option}” seçeneği kullanılmaz.</translation>
    </message>
    <message>
      <source>Output {output}: the spare table “{table}…” is left in the database ({reason}). Drop it.</source>
      <translation>{output} çıktısı: “{table}…” geçici tablosu veritabanında kaldı ({reason}). Bu tabloyu silin.</translation>
    </message>
    <message>
      <source>Already open</source>
      <translation>Zaten açık</translation>
    </message>
    <message>
      <source>Expected demand added</source>
      <translation>Eklenen beklenen talep</translation>
    </message>
    <message>
      <source>Chance that the facility works</source>
      <translation>Tesisin çalışma olasılığı</translation>
    </message>
    <message>
      <source>Mean travel</source>
      <translation>Ortalama yolculuk</translation>
    </message>
    <message>
      <source>Longest travel</source>
      <translation>En uzun yolculuk</translation>
    </message>
    <message>
      <source>Road</source>
      <translation>Yol</translation>
    </message>
    <message>
      <source>A flood map reaches it</source>
      <translation>Bir taşkın haritasının kapsamında</translation>
    </message>
    <message>
      <source>Room needed (m²)</source>
      <translation>Gereken alan (m²)</translation>
    </message>
    <message>
      <source>Rank</source>
      <translation>Sıra</translation>
    </message>
    <message>
      <source>Expected demand lost</source>
      <translation>Kaybedilen beklenen talep</translation>
    </message>
    <message>
      <source>Chance of being reached</source>
      <translation>Ulaşılma olasılığı</translation>
    </message>
    <message>
      <source>Distance to the roads (m)</source>
      <translation>Yollara uzaklık (m)</translation>
    </message>
    <message>
      <source>Chance of being reached: {disaster}</source>
      <translation>Ulaşılma olasılığı: {disaster}</translation>
    </message>
    <message>
      <source>Expected share served</source>
      <translation>Karşılanan beklenen pay</translation>
    </message>
    <message>
      <source>Standard error of the chance</source>
      <translation>Olasılığın standart hatası</translation>
    </message>
    <message>
      <source>Travel on an ordinary day</source>
      <translation>Olağan bir günde yolculuk</translation>
    </message>
    <message>
      <source>Why it is never reached</source>
      <translation>Neden hiç ulaşılamıyor</translation>
    </message>
    <message>
      <source>Chance of standing: {disaster}</source>
      <translation>Açık kalma olasılığı: {disaster}</translation>
    </message>
    <message>
      <source>Share of its demand</source>
      <translation>Talebindeki pay</translation>
    </message>
    <message>
      <source>Share before the works</source>
      <translation>Çalışmalardan önceki pay</translation>
    </message>
    <message>
      <source>Share with the existing facilities alone</source>
      <translation>Yalnızca mevcut tesislerle pay</translation>
    </message>
    <message>
      <source>Number of facilities</source>
      <translation>Tesis sayısı</translation>
    </message>
    <message>
      <source>Share of all demand</source>
      <translation>Toplam talepteki pay</translation>
    </message>
    <message>
      <source>Proven gap (%)</source>
      <translation>Kanıtlanmış fark (%)</translation>
    </message>
    <message>
      <source>Chance before the works</source>
      <translation>Çalışmalardan önceki olasılık</translation>
    </message>
    <message>
      <source>Chance with the existing facilities alone</source>
      <translation>Yalnızca mevcut tesislerle olasılık</translation>
    </message>
    <message>
      <source>Letter of a new facility</source>
      <translation>Yeni tesisin harfi</translation>
    </message>
    <message>
      <source>the database has no schema “{schema}”. Create it, or choose another</source>
      <translation>veritabanında “{schema}” şeması yok. Oluşturun ya da başka birini seçin</translation>
    </message>
    <message>
      <source>there is no such table, or you may not add rows to it</source>
      <translation>böyle bir tablo yok ya da ona satır ekleme izniniz yok</translation>
    </message>
    <message>
      <source>the database cannot be reached. Check its name, the server, the user and the password</source>
      <translation>veritabanına ulaşılamıyor. Adını, sunucuyu, kullanıcıyı ve parolayı denetleyin</translation>
    </message>
    <message>
      <source>the file exists, and is damaged or not of the format that its name says</source>
      <translation>dosya var, ancak bozuk ya da adının belirttiği biçimde değil</translation>
    </message>
    <message>
      <source>the layer to append to cannot be opened</source>
      <translation>ekleme yapılacak katman açılamıyor</translation>
    </message>
    <message>
      <source>this format cannot hold it ({reason}). Choose a GeoPackage</source>
      <translation>bu biçim onu saklayamaz ({reason}). GeoPackage seçin</translation>
    </message>
    <message>
      <source>Tree node</source>
      <translation>Ağaç düğümü</translation>
    </message>
    <message>
      <source>Parent node</source>
      <translation>Üst düğüm</translation>
    </message>
    <message>
      <source>Kind</source>
      <translation>Tür</translation>
    </message>
    <message>
      <source>Demand below (W)</source>
      <translation>Altındaki talep (W)</translation>
    </message>
    <message>
      <source>Chance of being one component (P)</source>
      <translation>Tek bileşen olma olasılığı (P)</translation>
    </message>
    <message>
      <source>Expected weight (EW)</source>
      <translation>Beklenen ağırlık (EW)</translation>
    </message>
    <message>
      <source>Demand on the side of its start</source>
      <translation>Başlangıç tarafındaki talep</translation>
    </message>
    <message>
      <source>Demand on the side of its end</source>
      <translation>Bitiş tarafındaki talep</translation>
    </message>
    <message>
      <source>Project number</source>
      <translation>Proje numarası</translation>
    </message>
    <message>
      <source>Expected demand that its project adds</source>
      <translation>Projesinin eklediği beklenen talep</translation>
    </message>
    <message>
      <source>Roads of its project</source>
      <translation>Projesinin yolları</translation>
    </message>
    <message>
      <source>Length of its project (m)</source>
      <translation>Projesinin uzunluğu (m)</translation>
    </message>
    <message>
      <source>Greatest depth of its project (m)</source>
      <translation>Projesindeki en büyük derinlik (m)</translation>
    </message>
    <message>
      <source>Cost of its project</source>
      <translation>Projesinin maliyeti</translation>
    </message>
    <message>
      <source>Cost for each person gained</source>
      <translation>Kazanılan kişi başına maliyet</translation>
    </message>
    <message>
      <source>Expected demand that it adds alone</source>
      <translation>Tek başına eklediği beklenen talep</translation>
    </message>
    <message>
      <source>Gain for each unit of cost</source>
      <translation>Birim maliyet başına kazanç</translation>
    </message>
    <message>
      <source>Rank, shared by pieces that are built together</source>
      <translation>Sıra; birlikte yapılan parçalarda ortaktır</translation>
    </message>
    <message>
      <source>Opening the study…</source>
      <translation>Etüt açılıyor…</translation>
    </message>
    <message>
      <source>Searching for the best sites…</source>
      <translation>En iyi yerler aranıyor…</translation>
    </message>
    <message>
      <source>Searching for the best road works…</source>
      <translation>En iyi yol çalışmaları aranıyor…</translation>
    </message>
    <message>
      <source>There is no other place for it.</source>
      <translation>Onun için başka yer yok.</translation>
    </message>
    <message>
      <source>Searching for other places…</source>
      <translation>Başka yerler aranıyor…</translation>
    </message>
    <message>
      <source>Comparing…</source>
      <translation>Karşılaştırılıyor…</translation>
    </message>
    <message>
      <source>Saving the study…</source>
      <translation>Etüt kaydediliyor…</translation>
    </message>
    <message>
      <source>Evaluating…</source>
      <translation>Değerlendiriliyor…</translation>
    </message>
    <message>
      <source>Searching for the best plan, to compare with…</source>
      <translation>Karşılaştırmak için en iyi plan aranıyor…</translation>
    </message>
    <message>
      <source>Planner</source>
      <translation>Planlayıcı</translation>
    </message>
    <message>
      <source>Cancel</source>
      <translation>İptal</translation>
    </message>
    <message>
      <source>New study</source>
      <translation>Yeni etüt</translation>
    </message>
    <message>
      <source>Open a study…</source>
      <translation>Etüt aç…</translation>
    </message>
    <message>
      <source>Open the last run</source>
      <translation>Son çalıştırmayı aç</translation>
    </message>
    <message>
      <source>Save the study</source>
      <translation>Etüdü kaydet</translation>
    </message>
    <message>
      <source>Save the study as…</source>
      <translation>Etüdü farklı kaydet…</translation>
    </message>
    <message>
      <source>Undo</source>
      <translation>Geri al</translation>
    </message>
    <message>
      <source>Redo</source>
      <translation>Yinele</translation>
    </message>
    <message>
      <source>Print</source>
      <translation>Yazdır</translation>
    </message>
    <message>
      <source>Opens a layout of the plan's first page.</source>
      <translation>Planın ilk sayfasını bir çıktı düzeni olarak açar.</translation>
    </message>
    <message>
      <source>Result layers</source>
      <translation>Sonuç katmanları</translation>
    </message>
    <message>
      <source>Find the best sites</source>
      <translation>En iyi yerleri bul</translation>
    </message>
    <message>
      <source>Copy command</source>
      <translation>Komutu kopyala</translation>
    </message>
    <message>
      <source>For qgis_process.</source>
      <translation>qgis_process için.</translation>
    </message>
    <message>
      <source>Layers and report…</source>
      <translation>Katmanlar ve rapor…</translation>
    </message>
    <message>
      <source>Ask</source>
      <translation>Soru</translation>
    </message>
    <message>
      <source>Sites</source>
      <translation>Yerler</translation>
    </message>
    <message>
      <source>Plans</source>
      <translation>Planlar</translation>
    </message>
    <message>
      <source>Details</source>
      <translation>Ayrıntılar</translation>
    </message>
    <message>
      <source>Move</source>
      <translation>Taşı</translation>
    </message>
    <message>
      <source>Drag a site, or click a home for its route.</source>
      <translation>Bir yeri sürükleyin ya da güzergâhı için bir eve tıklayın.</translation>
    </message>
    <message>
      <source>Add</source>
      <translation>Ekle</translation>
    </message>
    <message>
      <source>Click where a new site should be.</source>
      <translation>Yeni yerin olacağı noktaya tıklayın.</translation>
    </message>
    <message>
      <source>Avoid</source>
      <translation>Kaçın</translation>
    </message>
    <message>
      <source>Click the corners of an area, and right-click to end.</source>
      <translation>Alanın köşelerine tıklayın; bitirmek için sağ tıklayın.</translation>
    </message>
    <message>
      <source>Disaster severity</source>
      <translation>Afet şiddeti</translation>
    </message>
    <message>
      <source>Preparing the study…</source>
      <translation>Etüt hazırlanıyor…</translation>
    </message>
    <message>
      <source>not saved</source>
      <translation>kaydedilmedi</translation>
    </message>
    <message>
      <source>This is the best plan found.</source>
      <translation>Bulunan en iyi plan bu.</translation>
    </message>
    <message>
      <source>Laying out the page…</source>
      <translation>Sayfa düzenleniyor…</translation>
    </message>
    <message>
      <source>As many as the best plan</source>
      <translation>En iyi plan kadar</translation>
    </message>
    <message>
      <source>{count} more than the best plan</source>
      <translation>En iyi plandan {count} fazla</translation>
    </message>
    <message>
      <source>{count} fewer than the best plan</source>
      <translation>En iyi plandan {count} az</translation>
    </message>
    <message>
      <source>{count} more than the best plan that the search found</source>
      <translation>Aramanın bulduğu en iyi plandan {count} fazla</translation>
    </message>
    <message>
      <source>{difference}, on average</source>
      <translation>{difference}, ortalamada</translation>
    </message>
    <message>
      <source>(its new sites: {count})</source>
      <translation>(onun yeni yerleri: {count})</translation>
    </message>
    <message>
      <source>New sites</source>
      <translation>Yeni yerler</translation>
    </message>
    <message>
      <source>Out of</source>
      <translation>Toplam</translation>
    </message>
    <message>
      <source>Served on average</source>
      <translation>Ortalamada karşılanan</translation>
    </message>
    <message>
      <source>Served</source>
      <translation>Karşılanan</translation>
    </message>
    <message>
      <source>On an ordinary day</source>
      <translation>Olağan bir günde</translation>
    </message>
    <message>
      <source>Allow sites here again</source>
      <translation>Burada yerlere yeniden izin ver</translation>
    </message>
    <message>
      <source>Open example</source>
      <translation>Örneği aç</translation>
    </message>
    <message>
      <source>Tools</source>
      <translation>Araçlar</translation>
    </message>
    <message>
      <source>Help</source>
      <translation>Yardım</translation>
    </message>
    <message>
      <source>A project does not hold the Planner's work. Save the study too.</source>
      <translation>Proje, Planlayıcı'daki çalışmayı saklamaz. Etüdü de kaydedin.</translation>
    </message>
    <message>
      <source>Flood</source>
      <translation>Taşkın</translation>
    </message>
    <message>
      <source>Closed road</source>
      <translation>Kapalı yol</translation>
    </message>
    <message>
      <source>Facility out of use</source>
      <translation>Kullanılamayan tesis</translation>
    </message>
    <message>
      <source>Against “{name}”</source>
      <translation>“{name}” ile karşılaştırma</translation>
    </message>
    <message>
      <source>Of those in reach, {count} are served.</source>
      <translation>Erişimdekilerden hizmet alan: {count}.</translation>
    </message>
    <message>
      <source>Gain</source>
      <translation>Kazananlar</translation>
    </message>
    <message>
      <source>Lose</source>
      <translation>Kaybedenler</translation>
    </message>
    <message>
      <source>As before</source>
      <translation>Önceki gibi</translation>
    </message>
    <message>
      <source>No road leads from this home to any facility.</source>
      <translation>Bu evden hiçbir tesise yol yok.</translation>
    </message>
    <message>
      <source>{travel} to facility {site}.</source>
      <translation>{site} tesisine {travel}.</translation>
    </message>
    <message>
      <source>Too far: {travel} to facility {site}.</source>
      <translation>Çok uzak: {site} tesisine {travel}.</translation>
    </message>
    <message>
      <source>This home is in the water. On an ordinary day it is {travel} to facility {site}.</source>
      <translation>Bu ev su altında. Sıradan bir günde {site} tesisine {travel}.</translation>
    </message>
    <message>
      <source>Too far: even on an ordinary day it is {travel} to facility {site}.</source>
      <translation>Çok uzak: sıradan bir günde bile {site} tesisine {travel}.</translation>
    </message>
    <message>
      <source>Cut off at {road}. On an ordinary day it is {travel} to facility {site}.</source>
      <translation>Yol şurada kesiliyor: {road}. Sıradan bir günde {site} tesisine {travel}.</translation>
    </message>
    <message>
      <source>Facility {site}, which is {travel} away, is out of use.</source>
      <translation>{travel} uzaklıktaki {site} tesisi kullanılamıyor.</translation>
    </message>
    <message>
      <source>Everyone: services</source>
      <translation>Herkes: hizmetler</translation>
    </message>
    <message>
      <source>The flooded: shelters on a warning</source>
      <translation>Evini su basanlar: uyarı üzerine barınak</translation>
    </message>
    <message>
      <source>The flooded: as the water comes</source>
      <translation>Evini su basanlar: su gelirken</translation>
    </message>
    <message>
      <source>No limit</source>
      <translation>Sınırsız</translation>
    </message>
    <message>
      <source>Share to reach (%)</source>
      <translation>Ulaşılacak pay (%)</translation>
    </message>
    <message>
      <source>Money to spend</source>
      <translation>Harcanacak para</translation>
    </message>
    <message>
      <source>For whom</source>
      <translation>Kimin için</translation>
    </message>
    <message>
      <source>In which flood</source>
      <translation>Hangi taşkında</translation>
    </message>
    <message>
      <source>Each holds</source>
      <translation>Her birinin aldığı</translation>
    </message>
    <message>
      <source>All (shelters: the rarest)</source>
      <translation>Tümü (barınaklar: en seyreği)</translation>
    </message>
    <message>
      <source>Back to the chances</source>
      <translation>Olasılıklara dön</translation>
    </message>
    <message>
      <source>Run a solver or “Evaluate facilities” first. The slider then shows its result at any severity.</source>
      <translation>Önce bir çözücü veya “Tesisleri değerlendir” aracını çalıştırın. Kaydırıcı, sonucu her şiddette gösterir.</translation>
    </message>
    <message>
      <source>This result is sampled: its roads have no common severity.</source>
      <translation>Bu sonuç örneklemeyle bulundu: yollarının ortak bir şiddeti yok.</translation>
    </message>
    <message>
      <source>Move the slider to see who is cut off as the disaster gets worse.</source>
      <translation>Afet ağırlaştıkça kimin koptuğunu görmek için sürgüyü kaydırın.</translation>
    </message>
    <message>
      <source>No flood</source>
      <translation>Taşkın yok</translation>
    </message>
    <message>
      <source>Severity {severity}: roads with at most this chance of standing are down.</source>
      <translation>Şiddet {severity}: açık kalma olasılığı en çok bu kadar olan yollar kapalı.</translation>
    </message>
    <message>
      <source>Expected demand served: {covered} of {total} ({share})</source>
      <translation>Karşılanan beklenen talep: {covered} / {total} ({share})</translation>
    </message>
    <message>
      <source>Demand still reached:
{covered} of {total} ({share})</source>
      <translation>Hâlâ ulaşılan talep:
{covered} / {total} ({share})</translation>
    </message>
    <message>
      <source>The map shows who is still connected. Capacity may serve far fewer.</source>
      <translation>Harita kimin bağlı kaldığını gösterir. Kapasite çok daha azına yetebilir.</translation>
    </message>
    <message>
      <source>Demand still served:
{covered} of {total} ({share})</source>
      <translation>Hâlâ karşılanan talep:
{covered} / {total} ({share})</translation>
    </message>
    <message>
      <source>Choose a file</source>
      <translation>Dosya seç</translation>
    </message>
    <message>
      <source>People</source>
      <translation>Nüfus</translation>
    </message>
    <message>
      <source>Counted in</source>
      <translation>Sayı alanı</translation>
    </message>
    <message>
      <source>Existing sites</source>
      <translation>Mevcut yerler</translation>
    </message>
    <message>
      <source>Possible sites</source>
      <translation>Olası yerler</translation>
    </message>
    <message>
      <source>Opens “Plan from downloads”, for depths, units, districts and more.</source>
      <translation>Derinlikler, birimler, ilçeler ve dahası için “İndirilen verilerden plan” aracını açar.</translation>
    </message>
    <message>
      <source>More options…</source>
      <translation>Diğer seçenekler…</translation>
    </message>
    <message>
      <source>Choose the roads and the people first.</source>
      <translation>Önce yolları ve nüfusu seçin.</translation>
    </message>
    <message>
      <source>Give the longest journey first.</source>
      <translation>Önce en uzun yolculuğu verin.</translation>
    </message>
    <message>
      <source>Each counts 1</source>
      <translation>Her biri 1 sayılır</translation>
    </message>
    <message>
      <source>Open a study</source>
      <translation>Etüt aç</translation>
    </message>
    <message>
      <source>The study has named plans that are not saved.</source>
      <translation>Etütte adlandırılmış ama kaydedilmemiş planlar var.</translation>
    </message>
    <message>
      <source>The command is on the clipboard.</source>
      <translation>Komut panoya kopyalandı.</translation>
    </message>
    <message>
      <source>Keep</source>
      <translation>Koru</translation>
    </message>
    <message>
      <source>Place</source>
      <translation>Konum</translation>
    </message>
    <message>
      <source>Serves</source>
      <translation>Hizmet verdiği</translation>
    </message>
    <message>
      <source>Removes it, and allows no site at its place. Then solve the rest.</source>
      <translation>Onu kaldırır ve konumunda başka yere izin vermez. Sonra kalanını çözün.</translation>
    </message>
    <message>
      <source>Alternatives</source>
      <translation>Seçenekler</translation>
    </message>
    <message>
      <source>Remove</source>
      <translation>Kaldır</translation>
    </message>
    <message>
      <source>Veto</source>
      <translation>Veto</translation>
    </message>
    <message>
      <source>Solve the rest</source>
      <translation>Kalanını çöz</translation>
    </message>
    <message>
      <source>Chooses all sites afresh but the kept ones.</source>
      <translation>Korunanlar dışındaki tüm yerleri yeniden seçer.</translation>
    </message>
    <message>
      <source>Double-click to move it here.</source>
      <translation>Buraya taşımak için çift tıklayın.</translation>
    </message>
    <message>
      <source>Cost</source>
      <translation>Maliyet</translation>
    </message>
    <message>
      <source>No road works</source>
      <translation>Yol çalışması yok</translation>
    </message>
    <message>
      <source>Unless the study has costs, raising a metre of road by a metre costs 1.</source>
      <translation>Etütte maliyet yoksa bir metre yolu bir metre yükseltmenin maliyeti 1'dir.</translation>
    </message>
    <message>
      <source>Find road works</source>
      <translation>Çalışmaları bul</translation>
    </message>
    <message>
      <source>Forget keeps and vetoes</source>
      <translation>Koruma ve vetoları unut</translation>
    </message>
    <message>
      <source>This plan</source>
      <translation>Bu plan</translation>
    </message>
    <message>
      <source>The other</source>
      <translation>Diğeri</translation>
    </message>
    <message>
      <source>A name for this plan</source>
      <translation>Bu plan için bir ad</translation>
    </message>
    <message>
      <source>Name it</source>
      <translation>Adlandır</translation>
    </message>
    <message>
      <source>Show</source>
      <translation>Göster</translation>
    </message>
    <message>
      <source>Compare</source>
      <translation>Karşılaştır</translation>
    </message>
    <message>
      <source>Served by this one alone</source>
      <translation>Yalnızca bununla karşılanan</translation>
    </message>
    <message>
      <source>Enable the Processing plugin in the plugin manager first.</source>
      <translation>Önce eklenti yöneticisinden İşleme eklentisini etkinleştirin.</translation>
    </message>
    <message>
      <source>To go on from the last run, use the Planner or “Ask a study”.</source>
      <translation>Son çalıştırmadan devam etmek için Planlayıcı'yı ya da “Etüde soru sor” aracını kullanın.</translation>
    </message>
    <message>
      <source>The example cannot be written to {path}: {reason}</source>
      <translation>Örnek {path} konumuna yazılamıyor: {reason}</translation>
    </message>
    <message>
      <source>Example town</source>
      <translation>Örnek kasaba</translation>
    </message>
    <message>
      <source>{distance} {direction}</source>
      <translation>{distance} {direction} yönünde</translation>
    </message>
    <message>
      <source>on {road}</source>
      <translation>{road} üzerinde</translation>
    </message>
    <message>
      <source>near {road}</source>
      <translation>{road} yakınında</translation>
    </message>
    <message>
      <source>beside {place}</source>
      <translation>{place} yanında</translation>
    </message>
    <message>
      <source>{distance} {direction} of {place}</source>
      <translation>{place} konumundan {distance} {direction} yönünde</translation>
    </message>
    <message>
      <source>north</source>
      <translation>kuzey</translation>
    </message>
    <message>
      <source>north-east</source>
      <translation>kuzeydoğu</translation>
    </message>
    <message>
      <source>east</source>
      <translation>doğu</translation>
    </message>
    <message>
      <source>south-east</source>
      <translation>güneydoğu</translation>
    </message>
    <message>
      <source>south</source>
      <translation>güney</translation>
    </message>
    <message>
      <source>south-west</source>
      <translation>güneybatı</translation>
    </message>
    <message>
      <source>west</source>
      <translation>batı</translation>
    </message>
    <message>
      <source>north-west</source>
      <translation>kuzeybatı</translation>
    </message>
    <message>
      <source>{length} km</source>
      <translation>{length} km</translation>
    </message>
    <message>
      <source>An ordinary day</source>
      <translation>Sıradan bir gün</translation>
    </message>
    <message>
      <source>On average</source>
      <translation>Ortalamada</translation>
    </message>
    <message>
      <source>Severity {severity} %</source>
      <translation>Şiddet %{severity}</translation>
    </message>
    <message>
      <source>Never reached</source>
      <translation>Hiç ulaşılamaz</translation>
    </message>
    <message>
      <source>{range} chance of being reached</source>
      <translation>{range} ulaşılma olasılığı</translation>
    </message>
    <message>
      <source>In reach by the works</source>
      <translation>Çalışmalarla erişimde</translation>
    </message>
    <message>
      <source>In reach</source>
      <translation>Erişimde</translation>
    </message>
    <message>
      <source>Home in the water</source>
      <translation>Evi su altında</translation>
    </message>
    <message>
      <source>Trapped</source>
      <translation>Mahsur</translation>
    </message>
    <message>
      <source>Cut off</source>
      <translation>Kopmuş</translation>
    </message>
    <message>
      <source>Too far away</source>
      <translation>Çok uzak</translation>
    </message>
    <message>
      <source>No road to any facility</source>
      <translation>Hiçbir tesise yol yok</translation>
    </message>
    <message>
      <source>Gains less than 25 points</source>
      <translation>25 puandan az kazanıyor</translation>
    </message>
    <message>
      <source>Gains 25 points or more</source>
      <translation>25 puan ya da daha çok kazanıyor</translation>
    </message>
    <message>
      <source>Cuts off nobody</source>
      <translation>Kimseyi koparmaz</translation>
    </message>
    <message>
      <source>Cuts off {range}</source>
      <translation>Kopardığı talep: {range}</translation>
    </message>
    <message>
      <source>Gains nothing alone</source>
      <translation>Tek başına kazancı yok</translation>
    </message>
    <message>
      <source>Gains {range} alone</source>
      <translation>Tek başına kazancı: {range}</translation>
    </message>
    <message>
      <source>{low} to {high}</source>
      <translation>{low} – {high}</translation>
    </message>
    <message>
      <source>How the network falls apart</source>
      <translation>Ağ nasıl parçalanıyor</translation>
    </message>
    <message>
      <source>Coverage by cost</source>
      <translation>Maliyete göre kapsama</translation>
    </message>
    <message>
      <source>The expected share of all demand served as the sites open, in the order of what they add for their cost.</source>
      <translation>Yerler maliyetlerine göre kattıkları sırayla açıldıkça, tüm talebin karşılanması beklenen payı.</translation>
    </message>
    <message>
      <source>The dashed line is the target.</source>
      <translation>Kesikli çizgi hedeftir.</translation>
    </message>
    <message>
      <source>The expected share of all demand served, adding the most useful site first.</source>
      <translation>En yararlı yerden başlayarak eklendiğinde, bütün talebin beklenen karşılanma payı.</translation>
    </message>
    <message>
      <source>The expected share of all demand served by the best plan found.</source>
      <translation>Bulunan en iyi planın toplam talepten karşılaması beklenen pay.</translation>
    </message>
    <message>
      <source>Filled dots are proven optimal.</source>
      <translation>Dolu noktaların en iyi olduğu kanıtlanmıştır.</translation>
    </message>
    <message>
      <source>Coverage by size of flood</source>
      <translation>Taşkın büyüklüğüne göre kapsama</translation>
    </message>
    <message>
      <source>none</source>
      <translation>yok</translation>
    </message>
    <message>
      <source>The average weighs these by how likely each is to be the worst flood of the horizon.</source>
      <translation>Ortalama, bunları her birinin ufuktaki en kötü taşkın olma olasılığıyla ağırlıklandırır.</translation>
    </message>
    <message>
      <source>Coverage by severity</source>
      <translation>Şiddete göre kapsama</translation>
    </message>
    <message>
      <source>Dashed: {plan}</source>
      <translation>Kesikli: {plan}</translation>
    </message>
    <message>
      <source>The share of all demand still served when the roads with at most this chance of standing are down. All severities are equally likely.</source>
      <translation>Açık kalma olasılığı en çok bu kadar olan yollar kapalıyken toplam talebin hâlâ karşılanan payı. Tüm şiddetler eşit olasılıklıdır.</translation>
    </message>
    <message>
      <source>This chart assumes one severity for all roads, unlike the sampled result.</source>
      <translation>Bu grafik, örnekleme sonucundan farklı olarak tüm yollar için tek şiddet varsayar.</translation>
    </message>
    <message>
      <source>These projects, in order</source>
      <translation>Bu projeler, sırayla</translation>
    </message>
    <message>
      <source>Down the ranking of single roads</source>
      <translation>Tek tek yolların sıralamasına göre</translation>
    </message>
    <message>
      <source>Length, m</source>
      <translation>Uzunluk, m</translation>
    </message>
    <message>
      <source>The expected share of all demand reached. A run with a smaller budget may find a better start.</source>
      <translation>Tüm talebin ulaşılması beklenen payı. Daha küçük bütçeli bir çalıştırma daha iyi bir başlangıç bulabilir.</translation>
    </message>
    <message>
      <source>Before you decide</source>
      <translation>Karar vermeden önce</translation>
    </message>
    <message>
      <source>Findings</source>
      <translation>Bulgular</translation>
    </message>
    <message>
      <source>Before the works</source>
      <translation>Çalışmalardan önce</translation>
    </message>
    <message>
      <source>Ignoring failures</source>
      <translation>Kapanmaları yok sayarak</translation>
    </message>
    <message>
      <source>With the works</source>
      <translation>Çalışmalarla</translation>
    </message>
    <message>
      <source>These facilities</source>
      <translation>Bu tesisler</translation>
    </message>
    <message>
      <source>The best plan that ignores failures, {terms}, reaches {intact} while all roads stand, but an expected {value} in this disaster, against {ours} for this plan. This plan reaches {our_intact} while all roads stand.</source>
      <translation>Kapanmaları yok sayan en iyi plan, {terms}, bütün yollar açıkken {intact} değerine ulaşır; bu afette ise beklenen değeri {value}, bu planınki {ours} olur. Bu plan bütün yollar açıkken {our_intact} değerine ulaşır.</translation>
    </message>
    <message>
      <source>for the same money</source>
      <translation>aynı parayla</translation>
    </message>
    <message>
      <source>with as many new facilities</source>
      <translation>aynı sayıda yeni tesisle</translation>
    </message>
    <message>
      <source>That plan is within {gap} of its own optimum.</source>
      <translation>O plan kendi en iyi değerinden en çok {gap} uzaktadır.</translation>
    </message>
    <message>
      <source>Plan</source>
      <translation>Plan</translation>
    </message>
    <message>
      <source>New facilities</source>
      <translation>Yeni tesisler</translation>
    </message>
    <message>
      <source>In the disaster</source>
      <translation>Afette</translation>
    </message>
    <message>
      <source>What planning for failures gains, and what it costs</source>
      <translation>Kapanmaları hesaba katmanın kazancı ve bedeli</translation>
    </message>
    <message>
      <source>Projects</source>
      <translation>Projeler</translation>
    </message>
    <message>
      <source>Chance that it works</source>
      <translation>Çalışma olasılığı</translation>
    </message>
    <message>
      <source>existing</source>
      <translation>mevcut</translation>
    </message>
    <message>
      <source>new</source>
      <translation>yeni</translation>
    </message>
    <message>
      <source>Only the first {count} facilities are shown.</source>
      <translation>Yalnızca ilk {count} tesis gösteriliyor.</translation>
    </message>
    <message>
      <source>Site</source>
      <translation>Yer</translation>
    </message>
    <message>
      <source>not known</source>
      <translation>bilinmiyor</translation>
    </message>
    <message>
      <source>Served before</source>
      <translation>Önceden karşılanan</translation>
    </message>
    <message>
      <source>The worst-served come first. Shown: {shown} of {count}.</source>
      <translation>En az hizmet alanlar başta. Gösterilen: {shown} / {count}.</translation>
    </message>
    <message>
      <source>A strengthened road never fails. The works protect no facility and no home.</source>
      <translation>Güçlendirilen bir yol hiç kapanmaz. Çalışmalar hiçbir tesisi ya da evi korumaz.</translation>
    </message>
    <message>
      <source>People leave by the roads that are still open when their own home begins to flood.</source>
      <translation>İnsanlar, kendi evlerini su basmaya başladığında hâlâ açık olan yollardan ayrılır.</translation>
    </message>
    <message>
      <source>People leave in time, while all roads are open.</source>
      <translation>İnsanlar zamanında, tüm yollar açıkken ayrılır.</translation>
    </message>
    <message>
      <source>A shelter stands on ground that every flood map leaves dry.</source>
      <translation>Barınak, tüm taşkın haritalarında kuru kalan bir yerdedir.</translation>
    </message>
    <message>
      <source>Groups of roads, or single features, fail independently of each other.</source>
      <translation>Yol grupları veya tek tek objeler birbirinden bağımsız kapanır.</translation>
    </message>
    <message>
      <source>A facility or a home fails in the first flood that reaches it.</source>
      <translation>Bir tesis ya da ev, kendisine ulaşan ilk taşkında kullanılamaz olur.</translation>
    </message>
    <message>
      <source>A facility fails with the strongest road at its place, unless it has a chance of its own.</source>
      <translation>Kendi olasılığı yoksa bir tesis, bulunduğu yerdeki en dayanıklı yolla birlikte devre dışı kalır.</translation>
    </message>
    <message>
      <source>Facilities survive wherever they stand, unless they have a chance of their own.</source>
      <translation>Kendi olasılıkları yoksa tesisler nerede olursa olsun ayakta kalır.</translation>
    </message>
    <message>
      <source>The way from a point to the nearest road is free.</source>
      <translation>Bir noktadan en yakın yola kadar olan mesafe sayılmaz.</translation>
    </message>
    <message>
      <source>The straight way from a point to the nearest road counts.</source>
      <translation>Bir noktadan en yakın yola olan düz mesafe sayılır.</translation>
    </message>
    <message>
      <source>Demand may use any facility in reach that has room, and a shortage is spread as evenly as can be.</source>
      <translation>Talep, erişebildiği ve yeri olan her tesisi kullanabilir; eksiklik olabildiğince eşit dağıtılır.</translation>
    </message>
    <message>
      <source>A facility can serve any amount of demand.</source>
      <translation>Bir tesis her miktarda talebi karşılayabilir.</translation>
    </message>
    <message>
      <source>Demand counts fully at a facility, and less with distance, down to nothing at the radius.</source>
      <translation>Talep tesisin yanında tam sayılır; uzaklaştıkça azalır ve yarıçapta sıfıra iner.</translation>
    </message>
    <message>
      <source>Closer view</source>
      <translation>Yakın görünüm</translation>
    </message>
    <message>
      <source>Room, m²</source>
      <translation>Alan, m²</translation>
    </message>
    <message>
      <source>Serves in {flood}</source>
      <translation>Karşıladığı, {flood} sırasında</translation>
    </message>
    <message>
      <source>Serves on average</source>
      <translation>Karşıladığı, ortalamada</translation>
    </message>
    <message>
      <source>as good</source>
      <translation>aynı ölçüde iyi</translation>
    </message>
    <message>
      <source>New site</source>
      <translation>Yeni yer</translation>
    </message>
    <message>
      <source>Facility</source>
      <translation>Tesis</translation>
    </message>
    <message>
      <source>Best other place</source>
      <translation>En iyi başka konum</translation>
    </message>
    <message>
      <source>In brackets: how many more or fewer the whole plan serves on average, with that site moved there.</source>
      <translation>Parantez içinde: o yer oraya taşınırsa bütün planın ortalamada ne kadar fazlasına ya da azına hizmet vereceği.</translation>
    </message>
    <message>
      <source>In brackets: how many more or fewer the whole plan serves, with that site moved there.</source>
      <translation>Parantez içinde: o yer oraya taşınırsa bütün planın ne kadar fazlasına ya da azına hizmet vereceği.</translation>
    </message>
    <message>
      <source>Shown: {shown} of {count}.</source>
      <translation>Gösterilen: {shown} / {count}.</translation>
    </message>
    <message>
      <source>Depth, m</source>
      <translation>Derinlik, m</translation>
    </message>
    <message>
      <source>Gained</source>
      <translation>Kazanç</translation>
    </message>
    <message>
      <source>Cost for each gained</source>
      <translation>Birim kazanç başına maliyet</translation>
    </message>
    <message>
      <source>Metres for each gained</source>
      <translation>Birim kazanç başına metre</translation>
    </message>
    <message>
      <source>The roads of a project pay best together. Its expected gain counts once those above it are built.</source>
      <translation>Bir projenin yolları en çok birlikte kazandırır. Beklenen kazancı, üstündeki projeler yapıldıktan sonra geçerlidir.</translation>
    </message>
    <message>
      <source>Project</source>
      <translation>Proje</translation>
    </message>
    <message>
      <source>Warnings</source>
      <translation>Uyarılar</translation>
    </message>
    <message>
      <source>Warnings: none.</source>
      <translation>Uyarı yok.</translation>
    </message>
    <message>
      <source>Assumptions</source>
      <translation>Varsayımlar</translation>
    </message>
    <message>
      <source>Inputs</source>
      <translation>Girdiler</translation>
    </message>
    <message>
      <source>Method: Hassin, Ravi and Salman, “Facility Location on a Network with Unreliable Links”.</source>
      <translation>Yöntem: Hassin, Ravi ve Salman, “Facility Location on a Network with Unreliable Links”.</translation>
    </message>
    <message>
      <source>en</source>
      <translation>tr</translation>
    </message>
    <message>
      <source>One severity decides all roads: when a road fails, every road with a lower chance of standing fails too.</source>
      <translation>Tüm yolları tek bir şiddet belirler: bir yol kapandığında açık kalma olasılığı daha düşük olan her yol da kapanır.</translation>
    </message>
    <message>
      <source>Road that is likely to fail</source>
      <translation>Kapanması olası yol</translation>
    </message>
    <message>
      <source>Main road</source>
      <translation>Ana yol</translation>
    </message>
    <message>
      <source>Road to strengthen</source>
      <translation>Güçlendirilecek yol</translation>
    </message>
    <message>
      <source>Water</source>
      <translation>Su</translation>
    </message>
    <message>
      <source>Area to avoid</source>
      <translation>Kaçınılacak alan</translation>
    </message>
    <message>
      <source>New facility</source>
      <translation>Yeni tesis</translation>
    </message>
    <message>
      <source>Existing facility</source>
      <translation>Mevcut tesis</translation>
    </message>
    <message>
      <source>Map</source>
      <translation>Harita</translation>
    </message>
    <message>
      <source>The roads that matter most</source>
      <translation>En önemli yollar</translation>
    </message>
    <message>
      <source>Read from left to right, as the disaster gets worse. Only the splits that cut off the most demand are shown. The number on the right is a part's demand at the moment it is cut off.</source>
      <translation>Afet ağırlaştıkça soldan sağa okunur. Yalnızca en çok talebi koparan bölünmeler gösterilir. Sağdaki sayı, bir parçanın koptuğu andaki talebidir.</translation>
    </message>
    <message>
      <source>Demand cut off</source>
      <translation>Kopan talep</translation>
    </message>
    <message>
      <source>Demand on the other side</source>
      <translation>Diğer taraftaki talep</translation>
    </message>
    <message>
      <source>The roads that cut off the most demand</source>
      <translation>En çok talebi koparan yollar</translation>
    </message>
    <message>
      <source>Still reached</source>
      <translation>Hâlâ ulaşılıyor</translation>
    </message>
    <message>
      <source>Open and reached</source>
      <translation>Açık ve ulaşılıyor</translation>
    </message>
    <message>
      <source>Open but not reached</source>
      <translation>Açık ama ulaşılamıyor</translation>
    </message>
    <message>
      <source>Down</source>
      <translation>Kapalı</translation>
    </message>
    <message>
      <source>New facility (larger serves more)</source>
      <translation>Yeni tesis (büyük olan daha çok hizmet verir)</translation>
    </message>
    <message>
      <source>Existing facility (larger serves more)</source>
      <translation>Mevcut tesis (büyük olan daha çok hizmet verir)</translation>
    </message>
    <message>
      <source>Alternative site (facility: demand lost)</source>
      <translation>Alternatif yer (tesis: kaybedilen talep)</translation>
    </message>
    <message>
      <source>Never served</source>
      <translation>Hiç karşılanmıyor</translation>
    </message>
    <message>
      <source>{range} of its demand served</source>
      <translation>Talebinin karşılanan payı {range}</translation>
    </message>
    <message>
      <source>Cut off by the disaster</source>
      <translation>Afet yüzünden kopmuş</translation>
    </message>
    <message>
      <source>By chance</source>
      <translation>Olasılığa göre</translation>
    </message>
    <message>
      <source>By facility</source>
      <translation>Tesise göre</translation>
    </message>
    <message>
      <source>Why not reached</source>
      <translation>Neden ulaşılamıyor</translation>
    </message>
    <message>
      <source>May be reached</source>
      <translation>Ulaşılabilir</translation>
    </message>
    <message>
      <source>Before</source>
      <translation>Önce</translation>
    </message>
    <message>
      <source>Change</source>
      <translation>Değişim</translation>
    </message>
    <message>
      <source>Fails for certain</source>
      <translation>Kesin kapanır</translation>
    </message>
    <message>
      <source>{range} chance of standing</source>
      <translation>{range} açık kalma olasılığı</translation>
    </message>
    <message>
      <source>Two-way</source>
      <translation>Çift yönlü</translation>
    </message>
    <message>
      <source>One-way</source>
      <translation>Tek yönlü</translation>
    </message>
    <message>
      <source>Demand (larger is more)</source>
      <translation>Talep (büyük olan daha çok)</translation>
    </message>
    <message>
      <source>Road to strengthen, by project</source>
      <translation>Güçlendirilecek yol, projeye göre</translation>
    </message>
    <message>
      <source>Junction (larger has more demand left alone there)</source>
      <translation>Kavşak (büyük olanda daha çok talep yalnız kalır)</translation>
    </message>
    <message>
      <source>Road that splits the network (larger holds more demand together)</source>
      <translation>Ağı bölen yol (büyük olan daha çok talebi bir arada tutar)</translation>
    </message>
    <message>
      <source>Largest component</source>
      <translation>En büyük bileşen</translation>
    </message>
    <message>
      <source>Second largest</source>
      <translation>İkinci en büyük</translation>
    </message>
    <message>
      <source>Other components</source>
      <translation>Diğer bileşenler</translation>
    </message>
    <message>
      <source>Dead end near another road</source>
      <translation>Başka bir yola yakın çıkmaz uç</translation>
    </message>
    <message>
      <source>Crossing without a junction</source>
      <translation>Kavşaksız kesişme</translation>
    </message>
    <message>
      <source>Facility {number}</source>
      <translation>Tesis {number}</translation>
    </message>
    <message>
      <source>of the demand</source>
      <translation>birim talep</translation>
    </message>
    <message>
      <source>{count} {unit} ({share})</source>
      <translation>{count} {unit} ({share})</translation>
    </message>
    <message>
      <source>a demand of {count} ({share})</source>
      <translation>{count} talep ({share})</translation>
    </message>
    <message>
      <source>{count} of {total} {unit} ({share})</source>
      <translation>{total} {unit} içinden {count} ({share})</translation>
    </message>
    <message>
      <source>a demand of {count} out of {total} ({share})</source>
      <translation>{total} talep içinden {count} ({share})</translation>
    </message>
    <message>
      <source>a home's own way to the road</source>
      <translation>bir evin yola çıkışı</translation>
    </message>
    <message>
      <source>an unnamed road (feature {feature})</source>
      <translation>adsız bir yol (nesne {feature})</translation>
    </message>
    <message>
      <source>{new} new and {existing} existing facilities</source>
      <translation>{new} yeni ve {existing} mevcut tesis</translation>
    </message>
    <message>
      <source>1 new facility</source>
      <translation>1 yeni tesis</translation>
    </message>
    <message>
      <source>{count} new facilities</source>
      <translation>{count} yeni tesis</translation>
    </message>
    <message>
      <source>1 existing facility</source>
      <translation>1 mevcut tesis</translation>
    </message>
    <message>
      <source>{count} existing facilities</source>
      <translation>{count} mevcut tesis</translation>
    </message>
    <message>
      <source>{new} and {existing}</source>
      <translation>{new} ve {existing}</translation>
    </message>
    <message>
      <source>at any distance by road</source>
      <translation>yol üzerinden, uzaklık sınırı olmadan</translation>
    </message>
    <message>
      <source>within {radius}</source>
      <translation>{radius} içinde</translation>
    </message>
    <message>
      <source>within {radius} min by car</source>
      <translation>arabayla {radius} dk içinde</translation>
    </message>
    <message>
      <source>within {radius} min on foot</source>
      <translation>yürüyerek {radius} dk içinde</translation>
    </message>
    <message>
      <source>within {radius} min of travel</source>
      <translation>en çok {radius} dk yolculukla</translation>
    </message>
    <message>
      <source>within {radius} m by road</source>
      <translation>yol üzerinden {radius} m içinde</translation>
    </message>
    <message>
      <source>(the farther, the less they count)</source>
      <translation>(uzaklaştıkça daha az sayılarak)</translation>
    </message>
    <message>
      <source>the disasters</source>
      <translation>afetler</translation>
    </message>
    <message>
      <source>the disaster “{name}”</source>
      <translation>“{name}” afeti</translation>
    </message>
    <message>
      <source>the disaster</source>
      <translation>afet</translation>
    </message>
    <message>
      <source>the {years}-year flood</source>
      <translation>{years} yıllık taşkın</translation>
    </message>
    <message>
      <source>the flood</source>
      <translation>taşkın</translation>
    </message>
    <message>
      <source>{years}-year flood</source>
      <translation>{years} yıllık taşkın</translation>
    </message>
    <message>
      <source>The flood</source>
      <translation>Taşkın</translation>
    </message>
  </context>
</TS>

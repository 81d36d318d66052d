namespace LotCut.Spreadsheets;

/// <summary>
/// The words that headings are made of, in English, German, French, Spanish, Portuguese, Italian, Dutch, Polish, Russian, Japanese and
/// Chinese. What a heading means follows from its terms together, in <see cref="Columns"/> and the classes that lay out a cut list.
/// </summary>
internal static class HeadingWords
{
    public static readonly Glossary Glossary = new(
        (Glossary.Filler, "of the in on for to and by de du des la le les del della di do da dos der die das van het en el по на для の 的"),

        // Measures.
        ("length", "length lengths len lgth lng lg lenght länge längen laenge longueur* long longitud* largo comprimento* compr lunghezz* lungh "
            + "lengte* długoś* dł длин* довжин* längd lengde længde pituus délka 長さ 長 全長 长度 长 長度 长短"),
        ("width", "width widths wide wid breadth breite largeur* larg ancho anchura largura larghezza breedte szerokoś* szer ширин* bredd 幅 巾 "
            + "宽度 宽 寬度 寬"),
        ("height", "height hgt ht high depth deep höhe hoehe tiefe hauteur profondeur alto altura altezza hoogte diepte wysokoś* wys высот* "
            + "高さ 成 せい 高度 高"),
        ("thickness", "thickness thick thk thkns gauge dicke stärke staerke wandstärke épaisseur* ép espesor grosor grueso espessura spessore "
            + "dikte gruboś* толщин* tjocklek 厚さ 厚み 厚 板厚 肉厚 厚度 壁厚 wallthickness"),
        ("diameter", "diameter diam dia od durchmesser diamètre diámetro bitola calibre średnic* диаметр* 径 直径 呼び径 外径 直徑"),
        ("size", "size sizes gsm grammage dimension* dim dims measure measurement* größe groesse abmessung* maß maße taille cote medida* tamaño "
            + "dimensão dimensões misur* afmeting* maat wymiar* rozmiar размер* サイズ 寸法 尺寸"),
        ("measure", "weight wt mass kg lb lbs area volume density footage boardfeet bdft gewicht masse fläche volumen poids surface peso waga "
            + "masa ciężar вес масса площадь объем 重量 質量 単重 面積 单重 总重 面积 体积"),

        // What a part is made of.
        ("profile", "profile* profil profils section sections crosssection xsection extrusion moulding molding querschnitt perfil* sección "
            + "seção secção escuadría profilo profilato sezione profiel* doorsnede kopmaat przekrój профил* сечени* сортамент 断面 形材 鋼材 "
            + "型材 截面 规格 規格 型号 型號"),
        ("shape", "shape form forme forma vorm kształt форма 形状"),
        ("material", "material* mat matl species grade alloy wood timber lumber steel metal quality spec specification werkstoff holz holzart "
            + "güte stahl sorte qualität matériau* matière* essence bois nuance acier madera acero calidad madeira aço legno acciaio materiaal "
            + "hout houtsoort staal kwaliteit materiał* gatunek drewno stal материал* порода сталь сорт класс маркастали 材質 材料 材種 樹種 "
            + "鋼種 材质 钢号 鋼號 牌号 牌號 等级 级别"),
        ("finish", "finish colour* color colors coating treatment treated paint ral farbe oberfläche beschichtung couleur finition teinte "
            + "acabado cor acabamento colore finitura kleur afwerking kolor цвет покрытие 色 仕上げ 表面処理 颜色 顏色 表面处理"),
        ("type", "type types kind family series system class typ art famille tipo familia soort rodzaj тип вид 種類 種別 品種 タイプ 类型 种类 "
            + "系列 類型"),
        ("article", "article* sku catalog* catalogue artikel* artículo artigo articolo artykuł indeks артикул* 品番 型番 货号 料号"),
        ("stock", "stock stocks source cutfrom lager vorrat estoque magazzino voorraad magazyn "
            + "склад* 在庫 母材 定尺 原料 原材料 库存 庫存"),
        ("bar", "bar bars rebar* board boards rod rods stick* tube pipe beam roll rolls stange* stab stäbe barre* barra* varilla* staaf staven "
            + "balk pręt* sztang* хлыст* стерж* стержень арматур* 鉄筋 钢筋 鋼筋"),
        ("offcut", "offcut* remnant* leftover* remainder* drop drops scrap rest reste reststück* restant restanten chute* retal* sobra* sfrid* "
            + "rimanenz* reststuk* odpad* resztk* остат* обрез* 端材 残材 余料 餘料"),

        // What kind of length or count it is.
        ("total", "total* tot sum subtotal cumulative extended ext running linear lineal gesamt ges summe somme cumul* suma soma totaal razem "
            + "łączn* ogółem całkowit* итого всего общ* сумм* суммарн* 合計 総 計 小計 延べ 合计 总计 总 總 小计 總計"),
        ("raw", "raw rough gross blank roh brutto brut brute brutes bruto bruta grezz* lord* ruw ruwe surow* заготов* чернов* 荒 粗 毛坯 毛料"),
        ("cut", "cut cuts cutting sawn zuschnitt* schnitt säge coupe débit découpe corte taglio zaag afkort cięci* рез реза резк* распил* "
            + "раскро* 切断 カット 切り 切 下料 切割"),
        ("finished", "finished final net nett fertig netto fini finie finis finit* neto neta líquido acabada gotow* чистов* 仕上 仕上がり 成品 "
            + "净"),
        ("quantity", "quantity quantities qty qnty quant qt count copies howmany noof nooff nosof numberof numberoff menge anzahl anz stückzahl "
            + "quantité* qté qte nb nbre cantidad* cant quantidade* qtd qtde quantità qtà aantal* hoeveelheid iloś* liczba количеств* колво кол "
            + "кількість antal počet 数量 本数 個数 員数 数 根数 件数 支数 个数 數量 數 根數 件數 支數 個數"),
        ("pieces", "pcs pc pieces stück stueck stk pièces piezas pzas uds peças pezzi pz stuks szt sztuk шт штук"),
        ("required", "required needed need reqd req demand ordered bedarf soll besoin demande demanda fabbisogno nodig vraag zapotrzebowanie "
            + "потребность 必要 需要 需求"),
        ("each", "each ea per single pro je einzel par chaque por cada ogni elk за 単 每 单 單"),
        ("unit", "unit units unitary einheit* unité* unitaire unidad* unitario unità eenheid "
            + "jednostk* ед единиц* 単位 单位 單位"),
        ("left", "left remaining outstanding open balance todo offen reste pendiente осталось 残 剩余"),
        ("done", "done made complete* produced finishedqty erledigt fait hecho feito fatto klaar gotowe готово 済 完成"),
        ("min", "min minimum minimal least mindest mínim* minimale minimaln* мин минимальн* 最小 最低"),
        ("max", "max maximum maximal most máxim* massim* maksymaln* макс максимальн* 最大"),

        // Names.
        ("name", "name names label* designation title bezeichnung benennung nom libellé intitulé nombre denominación designación etiqueta nome "
            + "designação denominazione naam benaming nazwa наименовани* названи* имя 名称 品名 名前 名 名稱"),
        ("description", "description desc descr beschreibung descripción descrição descrizione omschrijving beschrijving opis описани* 説明 "
            + "描述"),
        ("mark", "mark marks tag callout kennzeichen repère rep marca merk oznaczenie марка обозначение 符号 記号 标记 標記"),
        ("number", "number numbers num no nos nr id ids code ref reference pos position index seq "
            + "sn sl sr nummer numéro número código codice "
            + "referencia posición posição posizione positie numer kod pozycja poz lp номер код поз "
            + "позици* пп 番号 コード 编号 序号 编码 号 "
            + "編號 序號 編碼 號"),
        ("part", "part parts piece item items member* element* component* comp definition child teil teile bauteil* komponente* pièce "
            + "composant* pieza componente* elemento peça pezzo particolare onderdeel onderdelen stuk częś* detal детал* элемент* компонент* "
            + "部材 部品 零件 部件 构件 構件"),
        ("product", "product* tmpl template variant parent produkt* erzeugnis produit* producto* produto* prodott* wyrób издели* продук* товар* "
            + "製品 商品 产品"),
        ("assembly", "assembly assemblies assy subassembly subassemblies baugruppe* montage assemblage ensemble conjunto ensamblaje montagem "
            + "assieme samenstelling zespół сборк* 組立 组件 装配"),
        ("line", "line lines ligne* línea* linha* riga righe regel* zeile*"),
        ("list", "list lists table schedule sheet liste lista elenco lijst список 表 一覧 リスト 清单"),
        ("bom", "bom boms billofmaterials billofmaterial billsofmaterials stückliste* nomenclature* distinta stuklijst спецификаци* 部品表 "
            + "物料清单"),

        // For the saw.
        ("angle", "angle* ang mitre* miter* bevel* skew winkel* gehrung* onglet* biais ángulo* inglete* angol* hoek* verstek kąt* угол угл* "
            + "角度 角"),
        ("end", "end ends endcut* endprep ende anschnitt extrémité* extremo* estremità uiteinde koniec торец 端部 端"),
        ("start", "start links gauche izquierd* esquerd* sinistr* lew* лев* 左"),
        ("side", "right top bottom front back rechts droit* derech* direit* destr* praw* прав* 右"),
        ("note", "note notes remark* comment* instruction* info bemerkung* anmerkung* notiz* hinweis* kommentar* remarque* commentaire* nota "
            + "notas observacion* observações observação obs opmerking* uwag* примечани* комментари* 備考 メモ 备注 備註"),
        ("kerf", "kerf blade sägeblatt schnittbreite schnittfuge traitdescie zaagsnede rzaz пропил 切り代 刃厚 锯缝"),
        ("trim", "trim affranchissement despunte refilo intestatura торцовка"),
        ("edge", "edge edges edging band banding kante* chant* canto* bordo kant obrzeże кромк* 封边"),
        ("enabled", "enabled enable active include included use selected aktiv aktiviert actif activé activo habilitado ativo attivo abilitato "
            + "actief aktywn* включ* активн* 有効 启用"),
        ("disabled", "disabled disable inactive exclude excluded skip ignore ignored omit suppressed cancelled canceled inaktiv deaktiviert "
            + "désactivé exclu excluir escluso исключ* 無効 除外 禁用"),
        ("status", "status state statut état estado stato статус 状態 状态"),

        // Money and time.
        ("price", "price* preis* prix precio* preço* prezz* prijs cena цена 価格 単価 价格 单价 價格 單價"),
        ("cost", "cost costs kosten coût* coste* costo costi custo* koszt* стоимост* затрат* 費用 費 コスト 原価 成本 费用"),
        ("time", "time times duration zeit dauer temps durée tiempo tempo tijd czas врем* 時間 时间"),
        ("date", "date dates datum fecha data дата 日付 日期 日"),
        ("due", "due delivery deliver deadline promised commitment ship shipping dispatch needby neededby requiredby requested expected eta "
            + "arrival liefer lieferung termin fällig* livraison échéance entrega vencimiento consegna scadenza lever levering dostaw* "
            + "realizacji срок* поставк* доставк* отгрузк* 納期 納品 納入 出荷 交货 交期 交付"),
        ("order", "order orders so po wo salesorder job auftrag* aufträge bestell bestellung* commande* pedido* orden encomenda* ordine ordini "
            + "commessa bestelling* opdracht zamówieni* zleceni* заказ* 注文 受注 発注 オーダー 订单"),
        ("period", "period* période* período* okres* период* 期間 期间"),
        ("week", "week weeks wk wks kw woche* semaine* semana* settiman* weken tydzień tygodni* недел* 週 周"),
        ("month", "month months monat* mois mes meses mese mesi maand* miesiąc* месяц* 月"),
        ("day", "day days tage tagen jour jours día días dias giorn* dag dagen dzień dni день дней дни 天"),
        ("working", "working work business wd workday* arbeits werk ouvré* ouvrable* hábiles úteis lavorativi "
            + "robocz* рабоч* 営業 工作"),
        ("lead", "lead leadtime lieferzeit wiederbeschaffungszeit vorlauf délai plazo prazo levertijd リードタイム 提前期"),
        ("setup", "setup changeover rüst réglage preparación preparação attrezzaggio omstel przezbrojeni* наладк* переналадк* 段取り 段取 换型"),
        ("holding", "holding storage carrying lagerhaltung* stockage possession almacenamiento armazenagem stoccaggio opslag magazynowani* "
            + "хранени* 保管 持有"),
        ("capacity", "capacity kapazität capacité capacidad* capacità capaciteit wydajność zdolność мощность 能力 产能"),
        ("machine", "machine* saw saws maschine* sägen scie* máquina* sierra* macchin* maszyn* станок станк* 機械 設備 机器 设备"),
        ("pack", "pack packs bundle* package multiple multiples lot bund bündel gebinde verpackung* paquet botte colis paquete atado fardo "
            + "pacote pacco fascio bundel pak wiązk* paczk* пачк* упаковк* кратность 束 梱包 捆"),
        ("onhand", "onhand instock inventory opening initial bestand anfangsbestand enstock existencia* inventario giacenza opvoorraad наличи* "
            + "вналичии 在庫数 現在庫 现有"),
        ("available", "available avail supply verfügbar disponible* disponível disponibil* beschikbaar dostępn* доступн* 可用"),
        ("pattern", "pattern* schnittmuster schnittbild patrón padrão patroon"),
        ("safety", "safety sicherheit* sécurité seguridad segurança sicurezza veiligheid* страхов* 安全"),
        ("late", "late lateness backlog backorder verzug retard retraso atraso ritardo opóźnieni* 遅延 延期"),
        ("overtime", "overtime überstunden overuren nadgodzin* сверхурочн* 残業 加班"),
        ("setting", "setting* parameter* options einstellung* paramètre* réglages ajustes parámetro* configuración configurações impostazion* "
            + "instelling* ustawieni* настройк* параметр* 設定 设置"),
        ("value", "value wert valeur valor valore waarde wartość значение 値 值"),

        // Where a part goes, who it is for and how it is made: known, so that such a column is not suspected of being a material.
        ("other", "customer client supplier vendor project site room location area zone floor level storey story phase stage wall building "
            + "house cabinet module group category layer tags badges drawing dwg page rev revision grain direction orientation rotate rotation "
            + "operation process tool operator person owner who user author priority batch sequence url link path file usage purpose where "
            + "placement window door frame truss panel instance instances entity spacing hook bend bending lap cover hole holes offset "
            + "tolerance allowance waste face frontside backside function role host partition bay shelf bin rack kunde lieferant projekt raum "
            + "ort geschoss etage wand gruppe kategorie zeichnung maserung kommission verwendung fournisseur projet chantier emplacement niveau "
            + "groupe plan calque fil ouvrage cliente proveedor proyecto obra ubicación planta nivel grupo plano veta fornecedor projeto local "
            + "pavimento ambiente fornitore progetto piano gruppo disegno klant leverancier locatie ruimte verdieping groep tekening klient "
            + "dostawca pomieszczenie grupa rysunek клиент заказчик поставщик проект объект этаж помещение группа чертеж 顧客 得意先 現場 工事 "
            + "場所 階 部位 図面 図番 用途 客户 供应商 项目 位置 楼层 图号"));
}

using System.Text.RegularExpressions;

namespace LotCut.Spreadsheets;

/// <summary>What the text of a cell looks like, whatever its heading: a section, a material, hardware, a yes or a no.</summary>
internal static partial class CellWords
{
    private const RegexOptions Options = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture;
    private const int LongestText = 200;

    private static readonly Glossary Glossary = new(
        ("material", "oak pine fir spruce larch ash beech birch maple walnut cherry cedar poplar teak mahogany redwood douglas hemlock sapele "
            + "iroko meranti alder hickory spf syp lvl glulam kvh bsh mdf osb plywood ply softwood hardwood steel stainless galvanised "
            + "galvanized aluminium aluminum alu brass copper bronze iron pvc upvc hdpe eiche kiefer fichte tanne lärche esche buche birke "
            + "ahorn nussbaum stahl edelstahl messing kupfer chêne pin sapin épicéa mélèze frêne hêtre noyer acier inox laiton cuivre roble "
            + "pino abeto haya nogal cedro acero aluminio latón cobre carvalho pinho pinus eucalipto aço rovere abete larice faggio noce "
            + "acciaio alluminio ottone rame eiken grenen vuren beuken staal rvs koper dąb sosna świerk modrzew buk jesion stal дуб сосна ель "
            + "лиственница бук ясень береза сталь алюминий латунь медь 杉 スギ 桧 檜 ヒノキ 松 鉄 鋼 アルミ ステンレス 钢 铝 铜 橡木"),
        ("material", "treated untreated tanalised anodised anodized primed galv imprägniert verzinkt eloxiert traité tratado"),
        ("shape", "extrusion tube tubing pipe angle channel flat round square hex hexagon rod rebar "
            + "dowel shs rhs chs hss pfc rohr winkel flach rund "
            + "vierkant cornière plat rond carré tubo ángulo pletina cantoneira piatto tondo buis koker hoeklijn rura kątownik ceownik "
            + "płaskownik труба уголок швеллер полоса круг брус доска 角パイプ パイプ アングル 方管 圆管 角钢 槽钢"),
        ("bought", "hardware accessory accessories fastener* fitting* fixing* purchased bought boughtin buyout quincaillerie accessoire* "
            + "beschlag beschläge zubehör kaufteil* zukaufteil* herraje* ferretería accesorio* ferragem ferragens ferramenta accessori beslag "
            + "ijzerwaren okuci* akcesoria фурнитур* крепеж метиз* 金物 金具 五金"),
        ("hardware", "bolt bolts screw screws nut nuts washer* nail nails rivet* hinge* handle handles knob* lock locks latch* catch closer "
            + "bracket* anchor* castor* caster* wheel* roller* bearing* slide slides runner* spring magnet* clip clips cap caps endcap* plug* "
            + "connector* hanger* gusset* plate plates gasket* seal seals glue adhesive sealant silicone paint varnish glass glazing pane panes "
            + "igu mirror mesh schraube* mutter* scheibe* nagel nägel niet* dübel scharnier* griff* schloss rolle* leim dichtung* glas "
            + "verglasung vis boulon* écrou* rondelle* clou* charnière* paumelle* poignée* serrure* équerre* colle verre vitrage* vitre* "
            + "tornillo* perno* tuerca* arandela* clavo* bisagra* manilla* tirador* cerradura* vidrio* cristal* parafuso* porca* arruela* "
            + "prego* dobradiça* puxador* fechadura* vidro* vite viti bullon* dado dadi cernier* manigli* serratur* vetro vetri schroef "
            + "schroeven bout bouten moer* greep slot lijm śrub* wkręt* nakrętk* podkładk* zawias* klamk* zamek szkło szyb* болт* винт* гайк* "
            + "шайб* саморез* шуруп* петл* ручк* замок стекл* стеклопакет* ボルト ナット ねじ ネジ ビス 釘 蝶番 丁番 取手 ガラス 螺栓 螺丝 螺钉 "
            + "螺母 铰链 合页 把手 锁 玻璃"),
        ("mitre", "mitre* miter* bevel* gehrung* onglet* inglete* verstek"));

    private static readonly HashSet<string> Yeses = Set("true yes y on 1 x ✓ ✔ ☑ enabled active wahr ja j vrai oui verdadero sí sim verdadeiro "
        + "vero waar tak prawda да истина はい 是 ○");

    private static readonly HashSet<string> Noes = Set("false no n off 0 ☐ disabled inactive falsch nein faux non falso não onwaar nee nie fałsz "
        + "нет ложь いいえ 否");

    private static readonly HashSet<string> Cancellations = Set("cancelled canceled void deleted disabled inactive off omit omitted skip excluded "
        + "storniert entfällt annulé annulée cancelado anulado annullato geannuleerd vervallen anulowane отменен отменено 取消 キャンセル");

    /// <summary>Whether the text gives a cross-section: 40x40, IPE 200, Ø12, 2020 extrusion.</summary>
    public static bool HasSection(string text) => SectionIn(text) is not null || (text.Any(char.IsAsciiDigit) && Terms(text).Contains("shape"));

    /// <summary>The piece of a name that gives a cross-section, such as "2x4" in "Leg 2x4"; null when there is none.</summary>
    public static string? SectionIn(string text) =>
        text.Length <= LongestText && Section().Match(LooseText.Narrow(text)) is { Success: true } match ? match.Value.Trim() : null;

    /// <summary>Whether the text is a bar size such as D12, T16 or #4, or a grade such as S355. As a name, it may as well be door 12.</summary>
    public static bool IsSizeCode(string text) => SizeCode().IsMatch(LooseText.Narrow(text));

    public static bool HasMaterial(string text) => Terms(text).Contains("material");

    public static bool HasShape(string text) => Terms(text).Contains("shape");

    /// <summary>Whether the text, as a whole, is a class of things that are bought and not cut, such as "Hardware".</summary>
    public static bool IsBoughtIn(string text) => Terms(text) is { Count: 1 } terms && terms.Contains("bought");

    public static bool HasHardware(string text) => Terms(text).Overlaps(["hardware", "bought"]);

    public static bool HasAngle(string text) => text.Contains('°') || Terms(text).Contains("mitre");

    /// <summary>Null when the text is neither a yes nor a no.</summary>
    public static bool? Truth(string text)
    {
        string word = LooseText.Fold(text);
        return Yeses.Contains(word) || Noes.Contains(word) ? Yeses.Contains(word) : null;
    }

    /// <summary>Whether the text says "as in the row above".</summary>
    public static bool IsDitto(string text) => text.Length <= 8
        && text.TrimEnd('.').ToLowerInvariant() is "\"" or "''" or "〃" or "”" or "„" or "ditto" or "do" or "-do-" or "dito" or "idem" or "same"
        or "as above" or "同上" or "то же";

    /// <summary>Whether the text says that the column does not apply to its row.</summary>
    public static bool IsNotApplicable(string text) => text.Length <= 4 && text.ToLowerInvariant() is "n/a" or "n.a." or "na" or "none" or "k.a.";

    public static bool IsCancellation(string text) => Cancellations.Contains(LooseText.Fold(text));

    private static HashSet<string> Terms(string text) => text.Length > LongestText ? [] : Glossary.Terms(LooseText.Words(LooseText.Fold(text)));

    private static HashSet<string> Set(string words) => [.. words.Split(' ').Select(LooseText.Fold)];

    private const string Number = @"([0-9]+[ -][0-9]{1,2}/[0-9]{1,2}|[0-9]{1,2}/[0-9]{1,2}|[0-9]*[.,][0-9]+|[0-9]+)( ?(mm|cm|in\b|""|″|”))?";
    private const string Chain = Number + @"( ?[x×*х] ?" + Number + ")+";
    private const string Rolled = "ipe|ipn|he[abm]|up[ne]|unp|uap|shs|rhs|chs|hss|pfc|ub|uc|rsa|dn|nps";

    [GeneratedRegex(@"(?<![a-z0-9])((" + Rolled + @"|pl|fl|[lwcuthi]) ?)?" + Chain + "|" + Chain
        + @"|(?<![a-z])(" + Rolled + @")[ -]?[0-9]+[abm]?|([ø⌀φ∅]|(?<![a-z])dia\.?) ?" + Number, Options)]
    private static partial Regex Section();

    [GeneratedRegex(@"^((d|t|h|r|y|n|b|hd|sd|ha|ф) ?-?(6|8|10|12|13|14|16|18|19|20|22|24|25|28|29|32|36|40|50)|#([3-9]|1[0148])|[1-5][05]m"
        + @"|s(235|275|355|460)\w*|c(16|18|24|30)|gl2[48]\w?|60[68][0-3](-?t[0-9]+)?|(ss|sus|aisi) ?(304|316|400)l?"
        + @"|a(36|500|572|992)|q(235|345|355)\w?|b500\w?|[0-9]+([.,][0-9]+)? ?(mm|мм))$", Options)]
    private static partial Regex SizeCode();
}

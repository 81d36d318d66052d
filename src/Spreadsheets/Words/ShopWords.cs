namespace LotCut.Spreadsheets;

/// <summary>
/// What headings and the names of sheets say in a shop's own workbook. <see cref="HeadingWords"/> has most of these
/// words as "other", since a cut list needs no more of them.
/// </summary>
internal static class ShopWords
{
    public static readonly Glossary Glossary = new(
        ("assembly+many", "assemblies assys frames panels walls trusses windows doors gates cabinets modules cassettes "
            + "sashes screens cages products baugruppen ensembles conjuntos"),
        ("assembly", "assembly assy asm assm frame panel wall truss window door gate cabinet module cassette sash "
            + "screen cage product weldment baugruppe fenster rahmen wand ensemble châssis fenêtre conjunto ventana "
            + "assieme samenstelling kozijn"),

        // These name an assembly in one trade, and a piece or a unit of measure in the next.
        ("holder+many", "units sets kits elements elemente members items openings"),
        ("holder", "unit set kit element member item opening position pos type"),

        ("job", "job jobs project projects contract order so wo plot site phase auftrag projekt kommission "
            + "chantier affaire commande obra proyecto pedido commessa"),
        ("customer", "customer client kunde cliente klant"),
        ("needed", "need needed wanted reqd req site install installation fit fitting fix erect erection despatch "
            + "einbau montage pose"),
        ("past", "ordered received issued issue created drawn entered revised revision rev printed modified updated"),
        ("certificate", "cert certs certificat* certified certificado certification mtr mtc fsc pefc coc custody "
            + "traceability traceable zeugnis werkszeugnis zertifikat attest"),
        ("reserved", "reserved reservation allocated allocation earmarked quarantine quarantined reserviert"),

        ("supplier", "supplier* vendor* merchant* stockist* stockholder* mill extruder distributor lieferant* "
            + "fournisseur* proveedor* fornecedor* fornitor* leverancier* dostawca поставщик"),
        ("delivery", "delivery deliveries carriage freight shipping haulage transport drop fracht lieferung "
            + "versand livraison port portes transporte trasporto vracht"),
        ("free", "free paid over above frei franco"),
        ("charge", "charge charges fee fees cost costs kosten frais"),
        ("rate", "rate net list buy buying purchase ex excl vat"),
        ("weight", "weight wt mass gewicht masse poids peso waga masa вес масса 重量"),
        ("rack", "yard rack racks store stores shed warehouse inventory shorts hand lager"),
        ("place", "location bin rack bay shelf tag lagerort emplacement ubicación"),

        ("centre", "centre* center* workcentre* workcenter* station* workstation* department* dept operation* "
            + "process* resource* bench* cell cells area line stage arbeitsplatz abteilung poste puesto reparto"),
        ("load", "load loading handling handle infeed beladen"),
        ("takes", "takes cuts handles accepts suits for families"),
        ("daily", "daily täglich"),
        ("weekly", "weekly wöchentlich"),
        ("monthly", "monthly monatlich"),
        ("holiday", "holiday* shutdown* closed closure* daysoff nonworking feiertag* fériés festivos feestdagen"),

        ("allowance", "allowance allowances allow oversize extra zugabe aufmaß surlongueur surcote demasía "
            + "sovrametallo toeslag naddatek припуск"),
        ("loss", "scrap waste wastage reject* yield spoilage loss ausschuss verschnitt rebut merma"));
}

namespace FleetCorrosion.Intake;

/// <summary>The table of structural elements. A nested field's column is its path, such as <c>growth.exponent</c>.</summary>
internal static class ElementTable
{
    public static readonly Field Type = FleetTables.Type.Optional();

    private static readonly Field Id = Field.Text("id", "element,element id,элемент,код элемента,код", required: true);
    private static readonly Field Name = Field.Text("name", "element name,description,название,наименование");
    private static readonly Field Zone = Field.Text("zone", "зона");
    private static readonly Field Material = Field.Text("material", "материал");
    private static readonly Field Alloy = Field.Text("alloy", "сплав");
    private static readonly Field Exposure = Field.Text("access", "доступ")
        .Among(FindingWords.Accesses).Like("access,exposure,environment");
    private static readonly Field StressIsLocal = Field.Text("stressIsLocal", "местное напряжение").Among(Vocabulary.YesNo);
    private static readonly Field Stress = Field.Number("stressMpa", Quantity.Stress, "stress,gross stress,напряжение")
        .Like("stress,напряжен").Holding("the zero-to-maximum gross stress");
    private static readonly Field ZoneFactor = Field.Number("zoneFactor", Quantity.Plain, "коэффициент зоны")
        .Like("zone factor,severity");
    private static readonly Field PerFlight = Field.Number("exposurePerFlight", Quantity.Plain, "экспозиция за полет");
    private static readonly Field LoadCycles = Field.Number("loadCyclesPerFlight", Quantity.Plain, "циклов нагружения за полет");
    private static readonly Field Detectable = Field.Number(
        "detectableDepthMm", Quantity.Length, "detectable depth,обнаруживаемая глубина");
    private static readonly Field DepthLimit = Field.Number(
        "depthLimitRatio", Quantity.ShareOrDepth, "depth limit,предельная глубина");
    private static readonly Field ManualLimit = Field.Number(
        "manualLimitRatio", Quantity.ShareOrDepth, "manual limit,srm limit,допуск по руководству")
        .Like("manual limit,srm,allowable,blend,rework").Holding("the repair manual's limit of depth");
    private static readonly Field Section = Field.Number("sectionAreaMm2", Quantity.Area, "section area,площадь сечения");
    private static readonly Field Hours = Field.Number(
        "inspectionHours", Quantity.LabourHours, "labour hours,man hours,трудоемкость");
    private static readonly Field RepairHours = Field.Number(
        "heavyRepairHours", Quantity.LabourHours, "repair hours,трудоемкость ремонта");
    private static readonly Field CriticalMean = Field.Number("criticalLocation.logMean", Quantity.Plain, "log mean");
    private static readonly Field CriticalSd = Field.Number("criticalLocation.logSd", Quantity.Plain);
    private static readonly Field GrowthExponent = Field.Number("growth.exponent", Quantity.Plain, "exponent");
    private static readonly Field GrowthSd = Field.Number("growth.logSd", Quantity.Plain);
    private static readonly Field GrowthWidth = Field.Number("growth.widthToDepth", Quantity.Plain, "width to depth");

    private static readonly Field GrowthDepth = Field.Number(
        "growth.depthAtOneYearMm", Quantity.Length, "growth depth at one year,depth at one year");

    private static readonly Field Thickness = Field.Number(
        "thicknessMm", Quantity.Length, "thickness,nominal thickness,original thickness,толщина,номинальная толщина",
        required: true).Like("thick,толщин").Holding("the nominal thickness");

    public static TableSchema Schema { get; } = new(
        "elements",
        [
            Type, Id, Name, Thickness, Material, Stress, Exposure, ZoneFactor, PerFlight, LoadCycles, Detectable, DepthLimit,
            ManualLimit, Section, StressIsLocal, CriticalMean, CriticalSd, GrowthDepth, GrowthExponent, GrowthSd, GrowthWidth,
            Hours, RepairHours, CommonFields.PhaseIn, CommonFields.Ata, Zone, CommonFields.Location, Alloy,
        ])
    {
        Marks = [Thickness, Stress],
    };

    public static ElementDefinition ElementIn(TableRow row) => new()
    {
        Id = row.Text(Id) ?? "",
        Name = row.Text(Name),
        ThicknessMm = row.Number(Thickness) ?? 0,
        Material = row.Value(Material),
        Alloy = row.Value(Alloy),
        StressMpa = row.Number(Stress),
        Access = row.Choice(Exposure, FindingWords.Accesses),
        ZoneFactor = row.Number(ZoneFactor),
        ExposurePerFlight = row.Number(PerFlight),
        LoadCyclesPerFlight = row.Number(LoadCycles),
        DetectableDepthMm = row.Number(Detectable),
        DepthLimitRatio = ShareOfThickness(row, DepthLimit),
        ManualLimitRatio = ShareOfThickness(row, ManualLimit),
        SectionAreaMm2 = row.Number(Section),
        StressIsLocal = row.Flag(StressIsLocal),
        CriticalLocation = UnlessEmpty(
            new CriticalLocationDefinition { LogMean = row.Number(CriticalMean), LogSd = row.Number(CriticalSd) }),
        Growth = UnlessEmpty(new GrowthDefinition
        {
            DepthAtOneYearMm = row.Number(GrowthDepth),
            Exponent = row.Number(GrowthExponent),
            LogSd = row.Number(GrowthSd),
            WidthToDepth = row.Number(GrowthWidth),
        }),
        InspectionHours = row.Number(Hours),
        HeavyRepairHours = row.Number(RepairHours),
        PhaseInFrom = row.Date(CommonFields.PhaseIn),
        Ata = row.Text(CommonFields.Ata),
        Zone = row.Text(Zone) is { } zone ? CellText.AsCode(zone) : null,
        Location = row.Text(CommonFields.Location),
    };

    private static double? ShareOfThickness(TableRow row, Field field) => row.Measure(field) switch
    {
        null => null,
        var (value, unit) when Quantity.Share.Units.Contains(unit) => unit.ToBase(value),
        var (value, unit) => !row.IsFaulty && row.Number(Thickness) is > 0 and var mm ? unit.ToBase(value) / mm : null,
    };

    /// <summary>Whether a sound row gives its thickness in inches, or in thousandths of one.</summary>
    public static bool IsInInches(TableRow row) => row.Measure(Thickness)?.Unit.Name is "in" or "mil";

    /// <summary>In a table with no column of materials, the alloy is the material, unless it can only be a label.</summary>
    public static ElementDefinition WithAlloyAsMaterial(this ElementDefinition element, Origin row, Predicate<string> isLabel) =>
        row.Source is not Table table || table.ColumnOf(Alloy) is null || table.ColumnOf(Material) is not null ? element
        : element.Alloy is { } name && isLabel(name) ? element with { Material = null }
        : element with { Material = element.Alloy, Alloy = null };

    private static T? UnlessEmpty<T>(T part)
        where T : class, new() => part.Equals(new T()) ? null : part;
}

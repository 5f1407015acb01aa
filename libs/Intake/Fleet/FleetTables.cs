using static FleetCorrosion.Intake.CommonFields;

namespace FleetCorrosion.Intake;

/// <summary>The tables of bases, types and aircraft.</summary>
internal static class FleetTables
{
    // Most Western types have no calendar life. This one is long enough never to end an aircraft's inspections.
    public const double DefaultServiceLifeYears = 100;
    public const double DefaultFailureProbability = 0.001;

    public static readonly Field Type = Field.Text(
        "type", "aircraft type,type id,ac type,model,тип,тип вс,тип самолета", required: true);

    private static readonly Field BaseId = Field.Text("id", "base,base id,база,аэродром,name", required: true);
    private static readonly Field Severity = Field.Number("severity", Quantity.Plain, "агрессивность,коррозионная агрессивность");
    private static readonly Field Category = Field.Text(
        "category", "corrosivity category,iso category,iso 9223 category,iso 9223,категория").Among(Names.Key);
    private static readonly Field Temperature = Field.Number(
        "temperatureC", Quantity.Temperature, "temperature,mean temperature,температура");
    private static readonly Field So2 = Field.Number(
        "so2MgM2Day", Quantity.Deposition, "so2,so2 deposition,sulphur dioxide,sulfur dioxide,диоксид серы");
    private static readonly Field Chloride = Field.Number(
        "chlorideMgM2Day", Quantity.Deposition, "chloride,chlorides,chloride deposition,cl,хлориды");

    private static readonly Field Humidity = Field.Number(
        "relativeHumidityPct", Quantity.Percentage, "relative humidity,humidity,rh,относительная влажность,влажность");

    private static readonly Field TypeId = Field.Text("id", "type,type id,aircraft type,тип,тип вс", required: true);

    private static readonly Field AssignedLife = Field.Number(
        "assignedLifeCycles",
        Quantity.Count,
        "assigned life,design life,limit of validity,lov,назначенный ресурс,ресурс",
        required: true);

    private static readonly Field ServiceLife = Field.Number(
        "serviceLifeYears", Quantity.Years, "service life,назначенный срок службы,срок службы");

    private static readonly Field Probability = Field.Number(
        "failureProbability", Quantity.Share, "вероятность разрушения");

    private static readonly Field InService = Field.Day(
        "inServiceDate",
        "in service,entry into service,eis,delivery date,date of manufacture,"
        + "дата ввода в эксплуатацию,начало эксплуатации,дата выпуска",
        required: true);

    private static readonly Field CyclesPerYear = Field.Number(
        "cyclesPerYear",
        Quantity.CyclesPerYear,
        "annual cycles,cycles year,flights per year,fc per year,fc year,fc yr,annual fc,циклов в год,полетов в год",
        required: true).Like("cycles per,flights per").Holding("the cycles in a year");

    private static readonly Field HoursPerYear = Field.Number(
        "hoursPerYear",
        Quantity.HoursPerYear,
        "annual hours,hours year,flight hours per year,fh per year,fh year,fh yr,annual fh,часов в год")
        .Like("hours per,annual hours").Holding("the flight hours in a year");

    private static readonly Field UsageSeverity = Field.Number("usageSeverity", Quantity.Plain);
    private static readonly Field Serial = Field.Text("serial", "serial number,serial no,msn,заводской номер,серийный номер");

    public static TableSchema Bases { get; } =
        new("bases", [BaseId, Severity, Temperature, Humidity, So2, Chloride, Category])
        {
            Marks = [Severity, Category, So2, Chloride],
        };

    public static TableSchema Types { get; } =
        new("types", [TypeId, AssignedLife, ServiceLife, Probability])
        {
            Marks = [AssignedLife, ServiceLife],
            Defaulted = [(ServiceLife, "life,year,age,retire,срок"), (Probability, "prob,fail,risk,pof,вероятн")],
        };

    public static TableSchema Aircraft { get; } =
        new("aircraft", [Tail, Type, InService, Base, CyclesPerYear, HoursPerYear, PhaseIn, UsageSeverity, Serial])
        {
            Marks = [InService, CyclesPerYear],
        };

    public static BaseDefinition BaseIn(TableRow row) => new()
    {
        Id = row.Text(BaseId) ?? "",
        Severity = row.Number(Severity),
        TemperatureC = row.Number(Temperature),
        RelativeHumidityPct = row.Number(Humidity),
        So2MgM2Day = PresetIn(row, So2) is null ? row.Number(So2) : null,
        ChlorideMgM2Day = PresetIn(row, Chloride) is null ? row.Number(Chloride) : null,
        So2 = PresetIn(row, So2),
        Chloride = PresetIn(row, Chloride),
        Category = row.Value(Category),
    };

    public static TypeDefinition TypeIn(TableRow row) => new()
    {
        Id = row.Text(TypeId) ?? "",
        AssignedLifeCycles = row.Whole(AssignedLife) ?? 0,
        ServiceLifeYears = row.Number(ServiceLife) ?? DefaultServiceLifeYears,
        FailureProbability = row.Number(Probability) ?? DefaultFailureProbability,
        Elements = [],
    };

    public static AircraftDefinition AircraftIn(TableRow row) => new()
    {
        Tail = row.Text(Tail) ?? "",
        Type = row.Name(Type) ?? "",
        InServiceDate = row.Date(InService) ?? default,
        Base = row.Name(Base) ?? "",
        CyclesPerYear = row.Number(CyclesPerYear) ?? 0,
        HoursPerYear = row.Number(HoursPerYear),
        PhaseInFrom = row.Date(PhaseIn),
        UsageSeverity = row.Number(UsageSeverity),
        Serial = row.Text(Serial),
    };

    // A deposition's cell holds either a number or a preset's name.
    private static string? PresetIn(TableRow row, Field deposition) =>
        row.Value(deposition) is { } text && text.Any(char.IsLetter) && !text.Any(char.IsDigit) ? text : null;
}

using System.Text.RegularExpressions;

namespace FleetCorrosion.Intake;

/// <summary>The table of planned hangar checks.</summary>
internal static partial class CheckTable
{
    private static readonly Field Date = Field.Day(
        "date", "check date,planned date,scheduled date,start date,start,input date,induction date,date in,дата,дата начала",
        required: true).Like("date start,date plan,date check").Holding("the day of the check");

    private static readonly Field Name = Field.Text("name", "check,check name,check type,description,форма,форма то,название");
    private static readonly Field Zones = Field.Text("zones", "zone,zones opened,зоны,зона");
    private static readonly Field WorkOrder = Field.Incidental("workOrder", "work order no,work order number,wo,wo no,наряд");
    private static readonly Field Opens = Field.Text("access", "access opened,opens,доступ", required: true);

    private static readonly Field Labour = Field.Number(
        "labourHours",
        Quantity.LabourHours,
        "labor hours,man hours,labour,labor,mh,mhrs,man hrs,available hours,hours available,capacity,трудоемкость,человеко часы",
        required: true).Like("hour,hrs").Holding("the labour hours for corrosion inspections");

    public static TableSchema Schema { get; } = new("checks", [CommonFields.Tail, Date, Name, Opens, Labour, Zones, WorkOrder])
    {
        Marks = [Opens],
        Defaulted = [(Zones, "zone,зон")],
    };

    public static void Read(FactReading reading)
    {
        foreach (var row in reading.Rows())
        {
            var check = new HangarCheck
            {
                Tail = row.Name(CommonFields.Tail) ?? "",
                Date = row.Date(Date) ?? default,
                Name = row.Value(Name),
                WorkOrder = row.Value(WorkOrder),
                Access = [.. ListIn(row.Value(Opens)).SelectMany(item => AccessIn(row, item)).Distinct()],
                LabourHours = row.Number(Labour) ?? 0,
                Zones = row.Value(Zones) is { } zones && !IsAll(zones)
                    ? [.. ListIn(zones).SelectMany(ZonesIn).Select(CellText.AsCode)]
                    : null,
            };
            if (!row.IsFaulty)
            {
                reading.Facts.Add(check, row.Origin);
            }
        }
    }

    private static Access[] AccessIn(TableRow row, string item)
    {
        Access?[] found = IsAll(item) ? [.. Enum.GetValues<Access>().Cast<Access?>()]
            : FindingWords.Accesses.Find(item) is { } one ? [one]
            : [.. item.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(FindingWords.Accesses.Find)];
        if (found.Contains(null))
        {
            row.Refuse(
                Opens,
                $"{TableRow.Quote(item)} is not one of {string.Join(", ", FindingWords.Accesses.Choices)}, all. Correct it.");
        }

        return [.. found.OfType<Access>()];
    }

    // A zone's name may hold a space, but its number cannot.
    private static string[] ZonesIn(string item) =>
        item.Any(char.IsLetter) ? [item] : item.Split(' ', StringSplitOptions.RemoveEmptyEntries);

    private static bool IsAll(string text) => Names.Key(text) is "all" or "full" or "все";

    private static IEnumerable<string> ListIn(string? cell) =>
        Separator().Split(cell ?? "").Select(item => item.Trim()).Where(item => item.Length > 0);

    [GeneratedRegex(@"[,;/|+&\n\[\]""]|\s(?:and|и)\s", RegexOptions.IgnoreCase)]
    private static partial Regex Separator();
}

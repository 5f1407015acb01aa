namespace FleetCorrosion.Benchmarks.Reading;

/// <summary>A synthetic table of inspections.</summary>
/// <param name="Name">What the results call it.</param>
/// <param name="RowsPerReport">How many findings a report has.</param>
/// <param name="DamagedShare">The share of rows that report a pit, and not a clean element.</param>
/// <param name="IsRussian">Whether it is saved as a Russian Excel does, with a day-first date that takes a second pass to
/// settle.</param>
internal sealed record FindingsFile(string Name, int RowsPerReport, double DamagedShare, bool IsRussian = false)
{
    public const int Elements = 10;
    public const int CyclesPerWeek = 25;

    public static DateOnly FirstVisit { get; } = new(2005, 1, 1);

    public static IReadOnlyList<FindingsFile> All { get; } =
    [
        new("typical", RowsPerReport: 10, DamagedShare: 0.3),
        new("Windows-1251", RowsPerReport: 10, DamagedShare: 0.3, IsRussian: true),
        new("one pit a report", RowsPerReport: 1, DamagedShare: 1),
    ];

    public int Tails { get; init; } = 1000;

    public static string Tail(int index) => $"ZZ-{index:0000}";

    public static string Element(int index) => $"element-{index}";

    public void Write(string path, int rows)
    {
        var random = new Random(1);
        using var file = new StreamWriter(
            path, append: false, IsRussian ? System.Text.CodePagesEncodingProvider.Instance.GetEncoding(1251) : null);
        file.WriteLine(IsRussian
            ? "Отчёт;Борт;Элемент;Дата;Циклы;Очаг;Вид;Глубина, мм;Ширина, мм"
            : "reportId,tail,element,date,flightCycles,site,kind,depthMm,widthMm");
        for (var row = 0; row < rows; row++)
        {
            var (report, visit) = (row / RowsPerReport, row / RowsPerReport / Tails);
            var date = FirstVisit.AddDays(7 * visit);
            var finding = random.NextDouble() < DamagedShare
                ? $"A;{(IsRussian ? "язва" : "pit")};{0.1 + random.NextDouble():0.00};{1 + (5 * random.NextDouble()):0.0}"
                : $";{(IsRussian ? "нет" : "none")};;";
            var line = $"R-{report};{Tail(report % Tails)};{Element(row % Elements)};"
                + $"{(IsRussian ? $"{date:dd/MM/yyyy}" : $"{date:O}")};{CyclesPerWeek * visit};{finding}";
            file.WriteLine(IsRussian ? line.Replace('.', ',') : line.Replace(';', ','));
        }
    }
}

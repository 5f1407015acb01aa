using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using SpreadCheetah;
using SpreadCheetah.Styling;
using SpreadCheetah.Worksheets;

namespace FleetCorrosion.Documents;

/// <summary>A table to fill in, for <c>init</c> and the pages alike. The synthetic rows of all of them make a plan.</summary>
/// <param name="Name">Of its file and its sheet.</param>
/// <param name="Holds">What it is for, in a few words.</param>
internal sealed partial record Template(string Name, string Holds)
{
    /// <summary>In the order in which they are filled in.</summary>
    public static IReadOnlyList<Template> All { get; } =
    [
        new("bases", "Bases"), new("types", "Types"), new("elements", "Elements"), new("tasks", "Tasks"),
        new("aircraft", "Aircraft"), new("last-done", "Last-done dates"), new("extensions", "Task extensions"),
        new("readings", "Counter readings"), new("legs", "Flight legs"), new("moves", "Moves"), new("inspections", "Inspections"),
    ];

    public string FileName => $"{Name}.csv";

    /// <summary>All of them, a sheet each. Its cells are typed, so it opens the same in any country.</summary>
    public static async Task WriteWorkbookAsync(DateOnly today, Stream body, CancellationToken cancellation)
    {
        await using var book = await Spreadsheet.CreateNewAsync(body, cancellationToken: cancellation);
        var bold = book.AddStyle(new Style { Font = { Bold = true } });
        var dateStyle = book.AddStyle(new Style { Format = NumberFormat.Custom("yyyy-mm-dd") });
        StyledCell Cell(string text) =>
            DateOnly.TryParseExact(text, "O", CultureInfo.InvariantCulture, DateTimeStyles.None, out var date)
                ? new(date.ToDateTime(TimeOnly.MinValue), dateStyle)
            : double.TryParse(text, CultureInfo.InvariantCulture, out var number) ? new(number, null)
            : new(text is "" ? null : text, null);

        foreach (var template in All)
        {
            var rows = template.Rows(today);
            var layout = new WorksheetOptions { FrozenRows = 1 };
            for (var column = 0; column < rows[0].Length; column++)
            {
                layout.Column(column + 1).Width = rows.Max(row => row[column].Length) + 3;
            }

            await book.StartWorksheetAsync(template.Name, layout, cancellation);
            await book.AddHeaderRowAsync(rows[0], bold, cancellation);
            foreach (var row in rows.Skip(1))
            {
                await book.AddRowAsync(Array.ConvertAll(row, Cell), cancellation);
            }
        }

        await book.FinishAsync(cancellation);
    }

    /// <summary>With semicolons it has decimal commas too. Without the mark, Excel opens UTF-8 in a local code page.</summary>
    public byte[] Csv(DateOnly today, bool semicolons)
    {
        var text = semicolons ? Text(today).Replace(',', ';').Replace('.', ',') : Text(today);
        return [.. Encoding.UTF8.Preamble, .. Encoding.UTF8.GetBytes(text)];
    }

    // No cell of a template holds a comma.
    private string[][] Rows(DateOnly today) =>
        [.. Text(today).Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries).Select(line => line.Split(','))];

    // A template's {-400} is 400 days ago, so that the example has nothing overdue on any day.
    private string Text(DateOnly today)
    {
        using var reader = new StreamReader(typeof(Template).Assembly.GetManifestResourceStream($"Templates/{FileName}")!);
        return DaysFromToday().Replace(
            reader.ReadToEnd(), days => $"{today.AddDays(int.Parse(days.Groups[1].ValueSpan, CultureInfo.InvariantCulture)):O}");
    }

    [GeneratedRegex(@"\{(-?[0-9]+)\}")]
    private static partial Regex DaysFromToday();
}

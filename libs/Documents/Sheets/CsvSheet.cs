using System.Globalization;
using System.Text;
using CsvHelper;

namespace FleetCorrosion.Documents;

/// <summary>Writes CSV that a spreadsheet opens safely.</summary>
internal static class CsvSheet
{
    public static async Task WriteAsync(IEnumerable<string> header, IEnumerable<IEnumerable<object?>> rows, Stream body)
    {
        // Without the byte order mark, Excel reads UTF-8 as the local code page.
        await using var text = new StreamWriter(body, new UTF8Encoding(encoderShouldEmitUTF8Identifier: true), leaveOpen: true);
        await using var csv = new CsvWriter(text, CultureInfo.InvariantCulture, leaveOpen: true);
        foreach (var row in rows.Prepend(header))
        {
            foreach (var value in row)
            {
                csv.WriteField(value switch
                {
                    string words => FormulaGuard.Add(Show.OneLine(words)),
                    DateOnly date => $"{date:O}",
                    _ => $"{value}",
                });
            }

            await csv.NextRecordAsync();
        }
    }
}

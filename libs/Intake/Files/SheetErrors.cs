using System.Globalization;
using System.IO.Compression;
using System.Xml;
using System.Xml.Linq;

namespace FleetCorrosion.Intake;

/// <summary>
/// The cells of an XLSX sheet that hold an error such as #REF!, or a formula that was never calculated.
/// ExcelDataReader gives both as empty cells, which would quietly take their defaults.
/// </summary>
internal static class SheetErrors
{
    public const string Shown = "#ERROR, or a formula not yet calculated";

    /// <summary>The row and column, from 0, of each cell that is faulty if it has no value.</summary>
    public static HashSet<(int Row, int Column)> Of(InputFile file, string sheetName)
    {
        var errors = new HashSet<(int, int)>();
        using var archive = file.Head(1) is [0x50] ? new ZipArchive(file.Open()) : null;
        if (archive is null || PartOf(archive, sheetName) is not { } part)
        {
            return errors;
        }

        using var stream = part.Open();
        using var xml = XmlReader.Create(stream);
        string? address = null;
        while (xml.Read())
        {
            // A formula of the type "str" may rightly give empty text.
            if (xml is { NodeType: XmlNodeType.Element, LocalName: "c" })
            {
                address = xml.GetAttribute("t") == "str" ? null : xml.GetAttribute("r");
            }

            if (address is not null && xml.NodeType == XmlNodeType.Element
                && (xml.LocalName == "f" || xml.GetAttribute("t") == "e"))
            {
                errors.Add(Place(address));
            }
        }

        return errors;
    }

    private static ZipArchiveEntry? PartOf(ZipArchive archive, string sheetName)
    {
        var id = Elements(archive, "xl/workbook.xml", "sheet")
            .FirstOrDefault(sheet => sheet.Attribute("name")?.Value == sheetName)
            ?.Attributes().FirstOrDefault(attribute => attribute.Name.LocalName == "id")?.Value;
        var target = Elements(archive, "xl/_rels/workbook.xml.rels", "Relationship")
            .FirstOrDefault(relation => relation.Attribute("Id")?.Value == id)?.Attribute("Target")?.Value;
        return target is null ? null : archive.GetEntry(target.StartsWith('/') ? target[1..] : "xl/" + target);
    }

    private static IEnumerable<XElement> Elements(ZipArchive archive, string part, string name)
    {
        if (archive.GetEntry(part) is not { } entry)
        {
            return [];
        }

        using var stream = entry.Open();
        using var xml = XmlReader.Create(stream);
        return XDocument.Load(xml).Descendants().Where(element => element.Name.LocalName == name);
    }

    private static (int Row, int Column) Place(string address)
    {
        var letters = address.TakeWhile(char.IsAsciiLetter).ToList();
        return (int.Parse(address.AsSpan(letters.Count), CultureInfo.InvariantCulture) - 1,
            letters.Aggregate(0, (column, letter) => column * 26 + letter - 'A' + 1) - 1);
    }
}

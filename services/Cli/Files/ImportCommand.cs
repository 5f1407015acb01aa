using System.CommandLine;
using FleetCorrosion.Cli.Output;
using FleetCorrosion.Gateway;

namespace FleetCorrosion.Cli.Files;

/// <summary><c>import</c>: sends files to a running gateway, or shows what they hold.</summary>
internal static class ImportCommand
{
    public static Command Create()
    {
        var paths = new Argument<string[]>("FILES")
        {
            Description = "Inspections, FAA defect reports, readings, legs, moves or the fleet. A folder stands for its files.",
            Arity = ArgumentArity.OneOrMore,
        };
        var dryRun = new Option<bool>("--dry-run")
        {
            Description =
                "Store nothing, and list what the files hold and every problem. It needs no server unless one is named.",
        };
        var partial = new Option<bool>("--partial") { Description = "Store the sound reports even if others are refused." };
        var json = CommandOutput.NewJsonOption();
        var command =
            new Command("import", "Import files into a running server, all or nothing.") { paths, dryRun, partial, json };
        var (server, reader, units) = (new ServerOptions(command), ReaderOptions.ForFleet(command), new UnitsOption(command));
        command.SetAction(async (parsed, cancellation) =>
        {
            var (files, options) = (reader.Files(parsed, parsed.GetRequiredValue(paths)), reader.Of(parsed));
            ImportReport report;
            Catalogue? fleet = null;
            using (var progress = new ProgressLine(parsed.InvocationConfiguration.Error))
            {
                if (parsed.GetValue(dryRun) && !server.NamesServer(parsed))
                {
                    (report, fleet) = CheckHere(new FileSet(files, options with { Progress = progress.RowsRead }));
                }
                else
                {
                    using var gateway = server.Connect(parsed);
                    using var form = Form(files, reader.MappingFile(parsed),
                    [
                        .. reader.Stated(parsed),
                        (UploadSettings.DryRun, $"{parsed.GetValue(dryRun)}"),
                        (UploadSettings.Partial, $"{parsed.GetValue(partial)}"),
                    ]);
                    report = await gateway.ImportAsync(form, progress.Show, cancellation);
                }
            }

            parsed.Tell([.. report.Notes, .. report.Problems.Select(problem => $"{problem}")]);
            if (parsed.GetValue(json))
            {
                parsed.PrintJson(report);
            }
            else
            {
                parsed.Print(ImportText.Of(report, units.Of(parsed, fleet)));
            }

            return report.Problems.Count == 0 ? ExitCodes.Done : ExitCodes.BadInput;
        });
        return command;
    }

    private static (ImportReport Report, Catalogue? Fleet) CheckHere(FileSet files)
    {
        if (files.HasDefinitions)
        {
            var fleet = OfflineFleet.Read(files);
            return (files.Report(fleet.Facts, int.MaxValue), fleet.Catalogue);
        }

        // With no fleet, tails and elements go unchecked, but sizes can still be.
        var facts = files.ReadFacts(FleetLookup.None);
        facts.Check(files.Log, (fact, problems) => new Checker(problems)
            .Each("findings", (fact as InspectionReport)?.Findings ?? [])
            .ForEach(finding => FindingChecks.AdmitDamage(finding.Item, finding.Check)));
        return (files.Report(facts, int.MaxValue), null);
    }

    private static MultipartFormDataContent Form(
        List<InputFile> files, InputFile? mapping, List<(string Name, string Value)> settings)
    {
        if (files.Sum(file => file.Length) > Upload.LargestBytes)
        {
            throw new BadInputException(
                "FILES", $"One import takes up to {Upload.LargestBytes >> 20} MB. Split it, keeping each report whole.");
        }

        var form = new MultipartFormDataContent();
        settings.ForEach(setting => form.Add(new StringContent(setting.Value), setting.Name));
        files.ForEach(
            file => form.Add(
                new StreamContent(file.Open()), "file", Names.Printable(Path.GetFileName(file.Name)).Replace('"', '\'')));
        if (mapping is not null)
        {
            form.Add(new StreamContent(mapping.Open()), Upload.MappingPart, Upload.MappingPart);
        }

        return form;
    }
}

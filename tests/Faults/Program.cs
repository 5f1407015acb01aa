using System.CommandLine;
using FleetCorrosion.Faults;

var seed = Count("--seed", 1, "Fixes the load, and the order, targets and lengths of the faults.");
var faults = Count("--faults", Enum.GetValues<FaultKind>().Length, "How many faults. The first ones are one of each kind.");
var only =
    new Option<FaultKind[]>("--only") { Description = "Only these kinds of fault.", AllowMultipleArgumentsPerToken = true };
var reports = Count("--reports", 1500, "How many different reports.");
var rate = Count("--rate", 50, "Deliveries a second, while the senders are not held up.");
var patience = Count("--patience", 180, "Seconds without any progress after which a wait fails.");
var logs = new Option<string>("--logs")
{
    Description = "The folder for the services' output, and the files given to the offline plan.",
    DefaultValueFactory = _ => Path.Combine("artifacts", "fault-logs"),
};
var postgres = new Option<string[]>("--postgres-setting") { Description = "A NAME=VALUE for the services' database sessions." };

var root = new RootCommand("Runs two copies of each service under load and faults, then checks that nothing was lost.")
{
    seed, faults, only, reports, rate, patience, logs, postgres,
};
root.SetAction((parsed, cancellation) => Trial.RunAsync(
    new TrialSettings(
        parsed.GetValue(seed), parsed.GetValue(faults),
        parsed.GetValue(only) is [_, ..] kinds ? kinds : Enum.GetValues<FaultKind>(),
        parsed.GetValue(reports), parsed.GetValue(rate), TimeSpan.FromSeconds(parsed.GetValue(patience)),
        parsed.GetRequiredValue(logs), parsed.GetValue(postgres) ?? []),
    cancellation));
return await root.Parse(args).InvokeAsync(new() { ProcessTerminationTimeout = TimeSpan.FromMinutes(1) });

static Option<int> Count(string name, int byDefault, string description) => new(name)
{
    Description = description,
    DefaultValueFactory = _ => byDefault,
    CustomParser = given =>
    {
        if (!int.TryParse(given.Tokens[0].Value, out var value) || value < 1)
        {
            given.AddError($"{name} must be a whole number, 1 or more.");
        }

        return value;
    },
};

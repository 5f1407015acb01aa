using System.CommandLine;
using FleetCorrosion.Faults;

var seed = Count("--seed", 1, "Fixes the load, and the order, targets and lengths of the faults.");
var faults = Count("--faults", 0, "How many faults. The first ones are one of each kind, and by default there are no more.");
var with = new Option<FaultKind[]>("--with")
{
    Description = "Further kinds, each with the rig that it needs: FullDisk (as root), FailOver or LoseBrokerNode.",
    AllowMultipleArgumentsPerToken = true,
};
with.AcceptOnlyFromAmong([.. Fault.Optional.Select(kind => $"{kind}")]);
var volley = Count("--volley", 1, "Faults that begin together. Above 1, each volley waits a while for the system to work again.");
var upgrade = new Option<DirectoryInfo>("--upgrade-from")
{
    Description = "The folder of an earlier version's programs. The run starts on those, and its first fault is the upgrade.",
}.AcceptExistingOnly();
var only =
    new Option<FaultKind[]>("--only") { Description = "Only these kinds of fault.", AllowMultipleArgumentsPerToken = true };
only.AcceptOnlyFromAmong([.. Fault.Ordinary.Concat(Fault.Optional).Select(kind => $"{kind}")]);
var reports = Count("--reports", 1300, "How many different reports.");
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
    seed, faults, only, with, volley, upgrade, reports, rate, patience, logs, postgres,
};
root.SetAction((parsed, cancellation) =>
{
    var kinds = parsed.GetValue(only) is [_, ..] chosen ? chosen : Fault.OrdinaryAnd(parsed.GetValue(with) ?? []);
    var settings = new TrialSettings(
        parsed.GetValue(seed), parsed.GetValue(faults) is > 0 and var count ? count : kinds.Count, kinds, parsed.GetValue(volley),
        parsed.GetValue(upgrade)?.FullName, parsed.GetValue(reports), parsed.GetValue(rate),
        TimeSpan.FromSeconds(parsed.GetValue(patience)), parsed.GetRequiredValue(logs), parsed.GetValue(postgres) ?? []);
    return Trial.RunAsync(settings, cancellation);
});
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

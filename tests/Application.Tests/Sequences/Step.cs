using System.Text.Json;
using System.Text.Json.Nodes;

namespace FleetCorrosion.Sequences;

/// <summary>One thing that a user does. It holds all its values, so a list of steps can be played again.</summary>
internal abstract record Step
{
    public Role Sender { get; init; } = Role.Engineer;

    /// <summary>Its kind, for counting how often each was taken.</summary>
    public abstract string Kind { get; }

    /// <summary>A fact as a user would write it: with no nulls, and with approved sites by name alone.</summary>
    public static JsonObject Body(Fact fact)
    {
        var body = JsonSerializer.SerializeToNode(fact, fact.GetType(), ContractJson.Compact)!.AsObject();
        foreach (var site in body["covers"]?.AsArray() ?? [])
        {
            site!.AsObject().Remove("kind");
        }

        return body;
    }

    public static JsonNode Body(FleetFile fleet) => JsonSerializer.SerializeToNode(fleet, ContractJson.Compact)!;

    public string Describe() => $"{Sender}: {Kind} " + this switch
    {
        Revise revise => Body(revise.Fleet).ToJsonString(),
        Send send => Body(send.Fact).ToJsonString(),
        Correct correct => Body(correct.Fact).ToJsonString(),
        Change change => $"{change.Fact.Key}",
        Answer answer => answer.Asked.Describe(),
        _ => "",
    };

    /// <summary>Registers the definitions, or revises the part of them that it names.</summary>
    public sealed record Revise(string Part, FleetFile Fleet) : Step
    {
        public override string Kind => $"define {Part}";
    }

    public sealed record Send(Fact Fact) : Step
    {
        public override string Kind => $"send {(Fact as Disposition)?.Kind.ToString().ToLowerInvariant() ?? Fact.Key.Type}";
    }

    public abstract record Change(Fact Fact) : Step;

    public record Correct(Fact Fact) : Change(Fact)
    {
        public override string Kind => "correct";
    }

    /// <summary>A correction that only adds damage, at one site, to the record <paramref name="Before"/>.</summary>
    public sealed record Enlarge(Fact Before, Fact Fact, Finding Grown, bool Deepens) : Correct(Fact)
    {
        public override string Kind => "enlarge";
    }

    public sealed record Withdraw(Fact Fact) : Change(Fact)
    {
        public override string Kind => "withdraw";
    }

    public sealed record Confirm(Fact Fact) : Change(Fact)
    {
        public override string Kind => "confirm";
    }

    /// <summary>An engineer's answer to a change that waits.</summary>
    public sealed record Answer(Step Asked, WaitingChange Waiting, bool Approves) : Step
    {
        public override string Kind => Approves ? "approve" : "decline";
    }
}

using BeamReports.Core.Model;
using BeamReports.Core.Results;

namespace BeamReports.Core.Validation;

/// <summary>Finds what is missing, contradictory or implausible in a member. With no error found, the calculation can trust it.</summary>
internal static class MemberValidator
{
    public static IReadOnlyList<Problem> Validate(Member member) => Validate(member, []);

    /// <param name="unread">Columns whose cells could not be read. What follows from their absence is not reported.</param>
    public static IReadOnlyList<Problem> Validate(Member member, IEnumerable<Field> unread)
    {
        var findings = new Findings(unread);
        if (member is Beam beam)
        {
            CheckSpans(findings, beam);
            CheckNumbers(findings, beam);
            bool segmentsFit = PositionRules.Check(findings, beam);
            if (MaterialRules.Check(findings, beam))
            {
                SectionRules.Check(findings, beam, segmentsFit);
                PrestressRules.Check(findings, beam);
                WarnOfNoLoad(findings, beam);
            }
        }
        else
        {
            new TorsionRules(findings, (TorsionBlock)member).Check();
        }

        return findings.Problems;
    }

    private static void CheckSpans(Findings findings, Beam beam)
    {
        if (beam.Spans.Count == 0)
        {
            findings.Missing(beam.Origin, Field.Spans, new("a beam needs at least one span.", "нужен хотя бы один пролёт."));
        }
        else if (beam.Spans.Count > Limits.Spans)
        {
            findings.Error(beam.Origin, Field.Spans, Text.Of(
                $"{beam.Spans.Count} spans; the limit is {Limits.Spans}.", $"пролётов {beam.Spans.Count}; допускается не более {Limits.Spans}."));
        }

        for (int i = 0; i < beam.Spans.Count && findings.Sound(Field.Spans); i++)
        {
            Plausibility.Check(findings, beam.Origin, [(Field.Spans, beam.Spans[i])], isConcrete: false);
        }

        if (findings.Sound(Field.Spans) && beam.Length > Limits.Length + Beam.SamePoint)
        {
            Text length = Unit.M.Show(beam.Length), limit = Unit.M.Show(Limits.Length);
            findings.Error(beam.Origin, Field.Spans, Text.Of(
                $"the beam is {length} long; the limit is {limit}.", $"длина балки {length}; допускается не более {limit}."));
        }
    }

    private static void CheckNumbers(Findings findings, Beam beam)
    {
        bool isConcrete = beam.Concrete is not null;
        Plausibility.Check(findings, beam.Origin, InputNumbers.Of(beam), isConcrete);
        Plausibility.Check(findings, beam.Origin, InputNumbers.Of(beam.Section), isConcrete);
        foreach (Segment segment in beam.Segments)
        {
            Plausibility.Check(findings, segment.Origin, [.. InputNumbers.Of(segment.Section), (Field.Foundation, segment.Foundation)], isConcrete);
        }

        if (beam.Humidity is > 0 and <= 1)
        {
            findings.Error(beam.Origin, Field.Humidity, Text.Of(
                $"{beam.Humidity} % is implausible. Write {beam.Humidity * 100}, or format the cell as a percentage.",
                $"значение {beam.Humidity} % неправдоподобно. Напишите {beam.Humidity * 100} или задайте ячейке процентный формат."));
        }

        if (beam.Limit?.Divisor is { } divisor && divisor is not (>= 10 and <= 100_000))
        {
            findings.Error(beam.Origin, Field.Limit, Text.Of(
                $"l/{divisor} is implausible; expected l/10 to l/100000.", $"значение l/{divisor} неправдоподобно; ожидается от l/10 до l/100000."));
        }

        if (beam.Limit?.Millimetres is { } millimetres)
        {
            Plausibility.Check(findings, beam.Origin, Field.Limit, millimetres, Unit.Mm, 0.1, 2000);
        }

        if (!Enum.IsDefined(beam.LeftEnd) || !Enum.IsDefined(beam.RightEnd) || !Enum.IsDefined(beam.Method))
        {
            findings.Error(beam.Origin, Field.Mark, new("an end condition or the method is unknown.", "неизвестно закрепление конца или метод."));
        }
    }

    private static void WarnOfNoLoad(Findings findings, Beam beam)
    {
        bool isLoaded = beam.Permanent != 0 || beam.LongTerm != 0 || beam.ShortTerm != 0
            || beam.Loads.Any(load => load.CombinationFactor != 0 && (load.Value != 0 || (load.EndValue ?? 0) != 0))
            || beam.Joints.Any(joint => joint.Type == JointType.Settlement && joint.Value != 0);
        if (!isLoaded && findings.Sound(Field.Permanent, Field.LongTerm, Field.ShortTerm, Field.Value))
        {
            findings.Warning(beam.Origin, Field.Permanent, new(
                "the beam has no load, other than any self-weight.", "на балку не задано ни одной нагрузки (кроме собственного веса, если он учитывается)."));
        }
    }
}

using BeamReports.Core.Model;
using BeamReports.Core.Results;

namespace BeamReports.Core.Validation;

/// <summary>
/// Finds what is missing, contradictory or implausible in a member. With no error found, the calculation can trust it.
/// </summary>
internal static class MemberValidator
{
    public static IReadOnlyList<Problem> Validate(Member member) => Validate(member, []);

    /// <param name="unread">Columns that could not be read. What follows from their absence is not reported.</param>
    public static IReadOnlyList<Problem> Validate(Member member, IEnumerable<Field> unread)
    {
        var faults = new InputFaults(unread);
        if (member is Beam beam)
        {
            CheckNumbers(faults, beam);
            CheckSpans(faults, beam);
            bool segmentsFit = PositionRules.Check(faults, beam);
            ForceRules.Check(faults, beam);
            if (MaterialRules.Check(faults, beam))
            {
                SectionRules.Check(faults, beam, segmentsFit);
                PrestressRules.Check(faults, beam);
                LoadWarnings.Check(faults, beam);
            }
        }
        else
        {
            new TorsionRules(faults, (TorsionBlock)member).Check();
        }

        return faults.Problems;
    }

    private static void CheckNumbers(InputFaults faults, Beam beam)
    {
        bool isConcrete = beam.Concrete is not null;
        Plausibility.Check(faults, beam.Origin, ColumnValues.OfMember(beam), isConcrete);
        foreach (Segment segment in beam.Segments)
        {
            Plausibility.Check(faults, segment.Origin, ColumnValues.Of(segment.Section), isConcrete);
            Plausibility.Check(faults, segment.Origin, ColumnValues.Of(segment));
        }
    }

    private static void CheckSpans(InputFaults faults, Beam beam)
    {
        if (beam.Spans.Count == 0 && !beam.IsOneSection && faults.Sound(Field.Moment))
        {
            faults.Missing(
                beam.Origin, Field.Spans, new("a beam needs at least one span.", "нужен хотя бы один пролёт."));
        }
        else if (beam.Spans.Count > Limits.Spans)
        {
            faults.Error(beam.Origin, Field.Spans, Text.Of(
                $"{beam.Spans.Count} spans; the limit is {Limits.Spans}.",
                $"пролётов {beam.Spans.Count}; допускается не более {Limits.Spans}."));
        }

        if (faults.Sound(Field.Spans) && beam.Length > Limits.Length + Beam.SamePoint)
        {
            Text length = Unit.M.Show(beam.Length);
            Text limit = Unit.M.Show(Limits.Length);
            faults.Error(beam.Origin, Field.Spans, Text.Of(
                $"the beam is {length} long; the limit is {limit}.",
                $"длина балки {length}; допускается не более {limit}."));
        }
    }
}

using BeamReports.Excel.Layout;
using BeamReports.Excel.Tables;

namespace BeamReports.Excel.Reading;

/// <summary>A member while the other sheets are still adding to it.</summary>
internal sealed class Draft(Member member, Row row)
{
    private readonly List<Field> unread = row.Unread;
    private readonly List<Load> loads = [];
    private readonly List<Joint> joints = [];
    private readonly List<Segment> segments = [];
    private readonly Dictionary<Text, int> linesOfSheet = [];

    public Member Member => member;

    public List<Problem> Problems { get; } = row.Problems;

    public void Add(SheetLayout layout, Row line)
    {
        int count = linesOfSheet[layout.Name] = linesOfSheet.GetValueOrDefault(layout.Name) + 1;
        if (count == Limits.LinesPerBeam + 1)
        {
            line.Error(Field.Mark, Text.Of(
                $"the beam has more than {Limits.LinesPerBeam} rows on this sheet, which is the limit.",
                $"у балки на этом листе больше {Limits.LinesPerBeam} строк; больше не допускается."));
        }
        else if (count > Limits.LinesPerBeam)
        {
            return;
        }

        // The validator takes these fields as the sign that a load, a joint or a segment is missing.
        if (layout == SheetLayout.Loads)
        {
            Keep(loads, LineRows.Load(line), [Field.Value]);
        }
        else if (layout == SheetLayout.Joints)
        {
            Keep(joints, LineRows.Joint(line), [Field.Type]);
        }
        else
        {
            Keep(segments, LineRows.Segment(line), [Field.EndX, .. line.Unread]);
        }

        Problems.AddRange(line.Problems);
    }

    /// <summary>A member with errors is validated here, as far as it was read, so that one run reports everything.</summary>
    public Entry Finish()
    {
        Member whole = member is Beam beam && linesOfSheet.Count > 0 ? beam with { Loads = loads, Joints = joints, Segments = segments } : member;
        return Problems.HasErrors() ? new Entry(member.Mark, null, [.. Problems, .. MemberValidator.Validate(whole, unread)]) : new Entry(member.Mark, whole, Problems);
    }

    private void Keep<T>(List<T> lines, T? line, Field[] lost)
        where T : class
    {
        if (line is null)
        {
            unread.AddRange(lost);
        }
        else
        {
            lines.Add(line);
        }
    }
}

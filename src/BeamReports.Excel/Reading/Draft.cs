using BeamReports.Excel.Layout;
using BeamReports.Excel.Tables;

namespace BeamReports.Excel.Reading;

/// <summary>A member while the other sheets are still adding to it.</summary>
internal sealed class Draft(Member member, Row row)
{
    private readonly List<Field> lostFields = row.Unread;
    private readonly List<Load> loads = [];
    private readonly List<Joint> joints = [];
    private readonly List<Segment> segments = [];
    private readonly List<ForceRow> forces = [];
    private readonly Dictionary<Text, int> linesOfSheet = [];
    private LoadConverter? converter;
    private bool hasFrameHeaders;

    public Member Member => member;

    public List<Problem> Problems { get; } = row.Problems;

    /// <summary>What bears on the member and was not read. It leaves the verdict incomplete.</summary>
    public List<UnreadInput> Unread { get; } = [];

    public void Add(SheetLayout layout, Row line)
    {
        int count = linesOfSheet.GetValueOrDefault(layout.Name) + 1;
        linesOfSheet[layout.Name] = count;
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

        // The validator takes these fields as the sign that a line of that kind is missing.
        if (layout == SheetLayout.Loads)
        {
            converter ??= new LoadConverter((Beam)member);
            Keep(loads, LineRows.Load(line, converter), [Field.Value]);
        }
        else if (layout == SheetLayout.Joints)
        {
            Keep(joints, LineRows.Joint(line), [Field.Type]);
        }
        else if (layout == SheetLayout.Forces)
        {
            hasFrameHeaders |= line.HasFrameHeaders;
            Keep(forces, LineRows.Forces(line), [Field.Moment, Field.Value]);
        }
        else
        {
            Keep(segments, LineRows.Segment(line), [Field.EndX, .. line.Unread]);
        }

        Problems.AddRange(line.Problems);
    }

    /// <summary>A member with errors is validated as far as it was read, so that one run reports everything.</summary>
    public Entry Finish(ProjectReading project)
    {
        Member whole = member with { Unread = member.Unread.And(converter?.Doubts).And(Unread) };
        if (whole is Beam beam)
        {
            whole = project.ApplyTo(WithLines(beam));
        }

        return Problems.HasErrors()
            ? new Entry(member.Mark, null, [.. Problems, .. MemberValidator.Validate(whole, lostFields)])
            : new Entry(member.Mark, whole, Problems);
    }

    private Beam WithLines(Beam beam) => linesOfSheet.Count == 0 ? beam : beam with
    {
        Loads = loads,
        Joints = joints,
        Segments = segments,
        Forces = beam.Forces.And(forces),
        IsAxialSignKnown = beam.IsAxialSignKnown && !hasFrameHeaders,
        Conversions = beam.Conversions.And(converter?.Conversions),
    };

    private void Keep<T>(List<T> lines, T? line, Field[] lost)
        where T : class
    {
        if (line is null)
        {
            lostFields.AddRange(lost);
        }
        else
        {
            lines.Add(line);
        }
    }
}

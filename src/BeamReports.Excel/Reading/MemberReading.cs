using BeamReports.Core.Codes.Sp63;
using BeamReports.Excel.Headers;
using BeamReports.Excel.Layout;
using BeamReports.Excel.Tables;
using BeamReports.Excel.Translation;

namespace BeamReports.Excel.Reading;

/// <summary>One reading of a member from its own row and its lines, with all that is said of them.</summary>
internal sealed class MemberReading
{
    private readonly List<Field> lost = [];
    private readonly List<Load> loads = [];
    private readonly List<Joint> joints = [];
    private readonly List<Segment> segments = [];
    private readonly List<ForceRow> forces = [];
    private readonly List<UnreadInput> unread = [];
    private readonly List<Guess> guesses = [];
    private readonly IReadOnlyList<SourceRow> lines;
    private readonly LoadConverter? converter;
    private CellRef? undividedLoad;

    public MemberReading(string mark, SourceRow own, IReadOnlyList<SourceRow> lines, ProjectReading project)
    {
        this.lines = lines;
        FieldRow row = RowTranslation.Of(own);
        Asked = row.Notes.Asked;
        Member = own.Table.Layout == SheetLayout.Beams ? MemberRows.Beam(row, mark) : MemberRows.Block(row, mark);
        lost.AddRange(row.Lost);
        if (Member is Beam beam)
        {
            converter = new LoadConverter(beam);
            AddLoads(row);
            Keep(row);
            foreach (SourceRow line in lines)
            {
                Add(beam, RowTranslation.Of(line));
            }

            Member = project.ApplyTo(WithLines(beam));
        }
        else
        {
            Keep(row);
        }

        Member = Member with { Unread = Member.Unread.And(unread), Guesses = Member.Guesses.And(guesses) };
        Faults = MemberValidator.Validate(Member, lost);
    }

    public Member Member { get; }

    /// <summary>Those of reading.</summary>
    public List<Problem> Problems { get; } = [];

    /// <summary>Those of the member as far as it was read, so that one run reports everything.</summary>
    public IReadOnlyList<Problem> Faults { get; }

    public IReadOnlyList<AskedCell> Asked { get; }

    public List<Guess> ValueGuesses { get; } = [];

    public IEnumerable<Problem> Errors => Problems.Concat(Faults).Where(problem => problem.Severity == Severity.Error);

    private void Add(Beam beam, FieldRow row)
    {
        // The validator takes the lost fields as the sign that a line of that kind is missing.
        SheetLayout layout = row.Table.Layout;
        if (layout == SheetLayout.Loads)
        {
            AddLoads(row);
        }
        else if (layout == SheetLayout.Joints)
        {
            Keep(joints, LineRows.Joint(row), [Field.Type]);
        }
        else if (layout == SheetLayout.Forces)
        {
            PlaceStation(beam, row);
            Keep(forces, LineRows.Forces(row), [Field.Moment, Field.Value]);
        }
        else
        {
            CompareClass(row, Field.Rebar, beam.Rebar);
            CompareClass(row, Field.StirrupRebar, beam.StirrupRebar ?? RebarTable.DefaultForStirrups);
            Segment? segment = LineRows.Segment(row);
            Keep(segments, segment, [Field.EndX, .. row.Lost]);
        }

        Keep(row);
    }

    private static void CompareClass(FieldRow row, Field field, RebarClass? ofBeam)
    {
        if (row.Settled(field) is RebarClass beside && ofBeam is not null && beside != ofBeam)
        {
            row.Open(row.ColumnOf(field)!, BarCells.OtherClass(field, beside, ofBeam));
        }
    }

    private void AddLoads(FieldRow row)
    {
        foreach (FieldRow line in row.Lines)
        {
            Keep(loads, LineRows.Load(line, converter!), [Field.Value]);
        }
    }

    /// <summary>A frame program numbers its sections from 1, at equal steps from end to end.</summary>
    private void PlaceStation(Beam beam, FieldRow row)
    {
        bool isDesign = CellValues.ForceCase(row[Field.Case].Shown).Value is LoadBasis.Design;
        if (row.IsFilled(Field.X) || isDesign || row.Source.Filled(Role.Station).FirstOrDefault() is not { } column)
        {
            return;
        }

        double last = lines.Where(line => line.Table == row.Table).Max(line => line.NumberIn(column)) ?? 0;
        if (row.Source.NumberIn(column) is { } number and >= 1 && double.IsInteger(number) && last > 1)
        {
            row.Put(Field.X, column, beam.Length * (number - 1) / (last - 1));
        }
    }

    private void Keep(FieldRow row)
    {
        Problems.AddRange(row.Notes.Problems.Distinct());
        unread.AddRange(row.Notes.Unread.Distinct());
        ValueGuesses.AddRange(row.Notes.ValueGuesses);
        undividedLoad ??= row.Notes.UndividedLoad;
        foreach (TableColumn column in row.Table.Guessed.Where(row.Source.IsFilled))
        {
            guesses.Add(new Guess(row.Source.Address(column), row.Table.GuessOf(column)));
        }

        guesses.AddRange(row.Notes.ValueGuesses);
    }

    private Beam WithLines(Beam beam)
    {
        unread.AddRange(converter!.Doubts);
        if (undividedLoad is not null && beam.Spans.Count > 1)
        {
            unread.Add(new UnreadInput(undividedLoad, new(
                "The load has no case and is taken as permanent, so its temporary part is not placed span by span. "
                + "Give the permanent and the temporary loads apart.",
                "Вид нагрузки не указан, и она принята постоянной: её временная часть не расставлена по пролётам. "
                + "Задайте постоянную и временную нагрузки отдельно.")));
        }

        bool hasFrameHeaders = lines.Any(line => line.Table.HasFrameHeaders);
        return beam with
        {
            Loads = beam.Loads.And(loads),
            Joints = beam.Joints.And(joints),
            Segments = beam.Segments.And(segments),
            Forces = beam.Forces.And(forces),
            IsAxialSignKnown = beam.IsAxialSignKnown && !hasFrameHeaders,
            Conversions = beam.Conversions.And(converter.Conversions),
        };
    }

    private void Keep<T>(List<T> kept, T? line, Field[] lostWithIt)
        where T : class
    {
        if (line is null)
        {
            lost.AddRange(lostWithIt);
        }
        else
        {
            kept.Add(line);
        }
    }
}

using BeamReports.Excel.Tables;

namespace BeamReports.Excel.Reading;

/// <summary>Makes members of the rows of Beams and Torsion.</summary>
internal static class MemberRows
{
    public static Beam Beam(FieldRow row, string mark)
    {
        var reader = new RowReader(row, zeroMayBeEmpty: true);
        Beam typed = reader.Fill(new Beam { Mark = mark, Origin = row.Origin, Spans = [] });
        typed = typed with { Section = reader.Fill(new Section()) };
        if (typed.HasLoads || row.Lines.Count > 0)
        {
            // One that has none may turn out to be a single section, which needs no span.
            reader.Require<Beam>();
        }

        var converter = new LoadConverter(typed);
        return converter.ConvertColumns(row, reader.Loads) with
        {
            Conversions = typed.Conversions.And(converter.Conversions),
            Unread = typed.Unread.And(converter.Doubts),
            IsAxialSignKnown = !row.Table.HasFrameHeaders,
        };
    }

    public static TorsionBlock Block(FieldRow row, string mark)
    {
        var reader = new RowReader(row);
        TorsionBlock block = reader.Fill(TorsionBlock.Blank with { Mark = mark, Origin = row.Origin });
        reader.Require<TorsionBlock>();
        return block;
    }
}

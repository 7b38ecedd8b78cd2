using BeamReports.Excel.Tables;

namespace BeamReports.Excel.Reading;

/// <summary>Makes loads, joints, segments and forces of their rows. Each is null where its row has an error.</summary>
internal static class LineRows
{
    private static readonly Field[] MayStop = [Field.BottomBars, Field.TopBars, Field.Stirrups, Field.Foundation];

    public static Load? Load(FieldRow row, LoadConverter converter)
    {
        var reader = new RowReader(row);
        Load typed = reader.Fill(new Load(default, default, 0) { Origin = row.Origin });
        reader.Require<Load>();
        Load load = row.HasErrors ? typed : converter.ConvertLine(row, typed, reader.Loads);
        return row.HasErrors ? null : load;
    }

    public static Joint? Joint(FieldRow row)
    {
        var reader = new RowReader(row);
        Joint joint = reader.Fill(new Joint(JointType.Hinge, 0, 0) { Origin = row.Origin });
        reader.Require<Joint>();
        row.Require(joint.Type == JointType.Hinge ? [] : [Field.Value]);
        return row.HasErrors ? null : joint;
    }

    public static Segment? Segment(FieldRow row)
    {
        var reader = new RowReader(row);
        Segment segment = reader.Fill(new Segment(0, 0) { Origin = row.Origin });
        segment = segment with { Section = reader.Fill(new Section()) };
        reader.Require<Segment>();
        foreach (Field field in MayStop.Where(field => row[field].IsDash))
        {
            row.Error(field, new(
                "a dash may mean “none here” or “as in the beam”. Write 0 for none, or clear the cell.",
                "прочерк может означать и «здесь нет», и «как у балки». Напишите 0, если нет, или очистите ячейку."));
        }

        return row.HasErrors ? null : segment;
    }

    public static ForceRow? Forces(FieldRow row)
    {
        var reader = new RowReader(row);
        ForceRow forces = reader.Fill(new ForceRow(null) { Origin = row.Origin });
        reader.Require<ForceRow>();
        return row.HasErrors ? null : forces;
    }
}

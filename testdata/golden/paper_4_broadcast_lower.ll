source_filename = "paper_4_broadcast_lower.f90"

@main..x4 = internal global [5324 x i8] zeroinitializer, align 64

define i32 @main(i32 %argument.count, ptr %argument.values) nounwind {
entry:
  %total = alloca i32, align 4
  call void @fdl_start(i32 %argument.count, ptr %argument.values)
  br label %loop.2
loop.2:
  %.3 = phi i64 [ 0, %entry ], [ %.10, %body.3 ]
  %.4 = icmp slt i64 %.3, 1331
  br i1 %.4, label %body.3, label %done.4
body.3:
  %.7 = mul nsw i64 %.3, 4
  %.8 = getelementptr inbounds i8, ptr @main..x4, i64 %.7
  store i32 1, ptr %.8, align 4
  %.10 = add nsw i64 %.3, 1
  br label %loop.2
done.4:
  %.13 = call ptr @fdl_write_unit(ptr @.const.5899e41d6609f2b5, i64 6, ptr @.const.3c786ddaab32b969, i64 10, i32 0)
  call void @fdl_io_items(ptr %.13, i32 0, i64 4, ptr @.const.2d9199690d4dded5, i64 3)
  call void @fdl_io_items(ptr %.13, i32 0, i64 4, ptr @.const.6ab7d08f4ab72ec2, i64 3)
  store i32 0, ptr %total, align 4
  br label %loop.5
loop.5:
  %.20 = phi i64 [ 0, %done.4 ], [ %.30, %body.6 ]
  %.21 = icmp slt i64 %.20, 1331
  br i1 %.21, label %body.6, label %done.7
body.6:
  %.24 = load i32, ptr %total, align 4
  %.25 = mul nsw i64 %.20, 4
  %.26 = getelementptr inbounds i8, ptr @main..x4, i64 %.25
  %.27 = load i32, ptr %.26, align 4
  %.28 = add i32 %.24, %.27
  store i32 %.28, ptr %total, align 4
  %.30 = add nsw i64 %.20, 1
  br label %loop.5
done.7:
  %.33 = load i32, ptr %total, align 4
  %.34 = sext i32 %.33 to i64
  call void @fdl_write_integer(ptr %.13, i64 %.34, i32 4)
  %.36 = call i32 @fdl_io_end(ptr %.13, ptr null, i64 0)
  br label %return.1
return.1:
  call void @fdl_finish()
  ret i32 0
}

@.const.3c786ddaab32b969 = private unnamed_addr constant [10 x i8] c"(*(1x,i0))", align 1
@.const.5899e41d6609f2b5 = private unnamed_addr constant [30 x i8] c"paper_4_broadcast_lower.f90:6\00", align 1
@.const.2d9199690d4dded5 = private unnamed_addr constant [12 x i8] zeroinitializer, align 4
@.const.6ab7d08f4ab72ec2 = private unnamed_addr constant [3 x i32] [i32 10, i32 10, i32 10], align 4

declare void @fdl_start(i32, ptr) nounwind
declare ptr @fdl_write_unit(ptr, i64, ptr, i64, i32) nounwind
declare void @fdl_io_items(ptr, i32, i64, ptr, i64) nounwind
declare void @fdl_write_integer(ptr, i64, i32) nounwind
declare i32 @fdl_io_end(ptr, ptr, i64) nounwind
declare void @fdl_finish() nounwind

source_filename = "paper_5_broadcast_upper.f90"

@main..x5 = internal global [2880 x i8] zeroinitializer, align 64

define i32 @main(i32 %argument.count, ptr %argument.values) nounwind {
entry:
  call void @fdl_start(i32 %argument.count, ptr %argument.values)
  %.1 = call ptr @fdl_write_unit(ptr @.const.5f50068d809a223b, i64 6, ptr @.const.3c786ddaab32b969, i64 10, i32 0)
  br label %loop.2
loop.2:
  %.4 = phi i64 [ 0, %entry ], [ %.13, %body.3 ]
  %.5 = icmp slt i64 %.4, 3
  br i1 %.5, label %body.3, label %done.4
body.3:
  %.8 = mul nsw i64 %.4, 4
  %.9 = getelementptr inbounds i8, ptr @.const.3fec636e9e209f0c, i64 %.8
  %.10 = load i32, ptr %.9, align 4
  %.11 = sext i32 %.10 to i64
  call void @fdl_write_integer(ptr %.1, i64 %.11, i32 4)
  %.13 = add nsw i64 %.4, 1
  br label %loop.2
done.4:
  br label %loop.5
loop.5:
  %.18 = phi i64 [ 0, %done.4 ], [ %.27, %body.6 ]
  %.19 = icmp slt i64 %.18, 3
  br i1 %.19, label %body.6, label %done.7
body.6:
  %.22 = mul nsw i64 %.18, 4
  %.23 = getelementptr inbounds i8, ptr @.const.6ab7d08f4ab72ec2, i64 %.22
  %.24 = load i32, ptr %.23, align 4
  %.25 = sext i32 %.24 to i64
  call void @fdl_write_integer(ptr %.1, i64 %.25, i32 4)
  %.27 = add nsw i64 %.18, 1
  br label %loop.5
done.7:
  call void @fdl_write_integer(ptr %.1, i64 720, i32 4)
  %.31 = call i32 @fdl_write_end(ptr %.1, ptr null, i64 0)
  br label %return.1
return.1:
  call void @fdl_finish()
  ret i32 0
}

@.const.3c786ddaab32b969 = private unnamed_addr constant [10 x i8] c"(*(1x,i0))", align 1
@.const.5f50068d809a223b = private unnamed_addr constant [30 x i8] c"paper_5_broadcast_upper.f90:4\00", align 1
@.const.3fec636e9e209f0c = private unnamed_addr constant [3 x i32] [i32 1, i32 2, i32 3], align 4
@.const.6ab7d08f4ab72ec2 = private unnamed_addr constant [3 x i32] [i32 10, i32 10, i32 10], align 4

declare void @fdl_start(i32, ptr) nounwind
declare ptr @fdl_write_unit(ptr, i64, ptr, i64, i32) nounwind
declare void @fdl_write_integer(ptr, i64, i32) nounwind
declare i32 @fdl_write_end(ptr, ptr, i64) nounwind
declare void @fdl_finish() nounwind
